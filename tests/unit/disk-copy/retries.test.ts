import '../collected/fake-browser';
import { beforeEach, expect, it, vi } from 'vitest';
import { diskFailureText } from '@/lib/shared/disk-copy/failure-text';
import { loadDiskStatus, updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { keepCurrent, markDue } from '@/lib/worker/disk-copy/keep-current';
import { FakeFolder } from './fake-folder';
import { collect, reinstall } from './store';

const held = vi.hoisted(() => ({ folder: undefined }));
vi.mock('@/lib/shared/wait', () => ({ sleep: async () => {} }));
// A fake handle cannot be kept in IndexedDB.
vi.mock('@/lib/shared/storage/disk-memory', async (original) => {
  const real = await original();
  return { ...real, recall: async (key: string) => (key === 'folder' ? held.folder : real.recall(key)) };
});

let alarm: { periodInMinutes: number } | undefined;
chrome.alarms = {
  create: async (_name, info) => {
    alarm = info;
  },
  clear: async () => {
    alarm = undefined;
  },
};
const write = () => keepCurrent(false, new AbortController().signal);

function failAt(step: string, name: string, times: number) {
  let left = times;
  held.folder.before = (at: string) =>
    at === step && left-- > 0 && Promise.reject(new DOMException('', name));
}

beforeEach(async () => {
  await reinstall();
  held.folder = new FakeFolder();
  held.folder.save('Collected.md', '# Mine\n');
  await updateDiskStatus(() => ({ place: 'folder' }));
  await collect('apple');
  await markDue();
});

it.each([
  ['read', 'NotReadableError'],
  ['write', 'NoModificationAllowedError'],
])('says nothing of a %s that fails twice and then works', async (step, name) => {
  expect(alarm).toEqual({ periodInMinutes: 0.5 });
  failAt(step, name, 2);
  await write();
  expect(await held.folder.read('Collected.md')).toMatch(/^# Mine\n.*\napple\n/s);
  expect([diskFailureText(await loadDiskStatus()), alarm]).toEqual([undefined, undefined]);
});

it.each([
  ['read', 'NotReadableError', 'locked it'],
  ['list', 'NotFoundError', 'moved or deleted'],
])(
  'names a %s that keeps failing, claims no write, and tries again ever more rarely',
  async (step, name, cause) => {
    failAt(step, name, Infinity);
    await write();
    const status = await loadDiskStatus();
    expect([diskFailureText(status), status.writtenAt]).toEqual([expect.stringContaining(cause), undefined]);
    expect(alarm).toEqual({ periodInMinutes: 0.5 });
    await updateDiskStatus(() => ({ ...status, failingSince: 0 }));
    await write();
    expect(alarm).toEqual({ periodInMinutes: 15 });
    held.folder.before = () => {};
    await write();
    expect([diskFailureText(await loadDiskStatus()), alarm]).toEqual([undefined, undefined]);
    expect([...held.folder.files.keys()]).toHaveLength(2);
  },
);
