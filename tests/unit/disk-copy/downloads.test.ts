import '../collected/fake-browser';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { restoreFiles } from '@/lib/pages/collected/restore-files';
import { readAllItems } from '@/lib/shared/storage/collected-items';
import { loadSettings, saveSettings } from '@/lib/shared/storage/settings';
import { isWholeCopyDue, NeedsUser, writeDownloads } from '@/lib/worker/disk-copy/write-downloads';
import { bin, collect, erase, reinstall, reword, texts } from './store';

const LARGE = 'long '.repeat(100_000);
const [MEGABYTE, HOUR] = [2 ** 20, 3_600_000];
let files: File[];
let renamed: string | undefined;
let fails: RegExp | undefined;

// Node has no FileReader. Here the "address" is the blob itself.
vi.stubGlobal(
  'FileReader',
  class {
    readAsDataURL(blob: Blob) {
      this.result = blob;
      this.onload();
    }
  },
);
chrome.downloads = {
  download: async ({ url, filename }) =>
    fails?.test(filename) ? -1 : files.push(new File([url], filename.split('/')[1])),
  search: async ({ id }) => [
    id < 0
      ? { state: 'interrupted', error: 'FILE_NO_SPACE' }
      : { state: 'complete', filename: `C:\\Downloads\\${renamed ?? files[id - 1].name}` },
  ],
  erase: async () => {},
};

async function write(isAsked = false) {
  vi.setSystemTime(Date.now() + 5000);
  await writeDownloads({ isDue: true, isAsked, signal: new AbortController().signal });
}

async function restore() {
  await reinstall();
  return restoreFiles(files);
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  [files, fails, renamed] = [[], undefined, undefined];
  await reinstall();
  await collect('apple', 'pear');
  await write();
});
afterEach(() => vi.useRealTimers());

it('never uses a name twice, and restores the newest copy without what was erased', async () => {
  await erase('apple');
  await write();
  expect(new Set(files.map(({ name }) => name)).size).toBe(4);
  expect(await restore()).toEqual({ added: 1, addedSettings: false, problems: [] });
  expect(await texts()).toEqual(['pear']);
});

it('writes only the additions to a large copy, which a restore lays over it', async () => {
  await collect(LARGE);
  await write();
  await Promise.all([collect('plum'), reword('apple', 'quince'), saveSettings({ ownProtocol: 'Mine' })]);
  await write();
  await bin('pear');
  await write();
  expect(files.slice(4).map(({ name, size }) => name.includes('additions') && size < 2000)).toEqual(
    Array(4).fill(true),
  );
  const before = await readAllItems();
  expect((await restore()).addedSettings).toBe(true);
  expect([await readAllItems(), (await loadSettings()).ownProtocol]).toEqual([before, 'Mine']);
});

it('does not restore what was erased after the last whole copy', async () => {
  await collect(LARGE);
  await write();
  await erase('apple');
  await write();
  await restore();
  expect(await texts()).toEqual(['pear', LARGE]);
});

it('does not count a download as written if it was saved under another name', async () => {
  renamed = 'download.md';
  const error = await write().catch((thrown) => thrown);
  expect([error instanceof NeedsUser, error.message]).toEqual([
    true,
    expect.stringContaining('“download.md”'),
  ]);
});

it('makes a whole copy on request, and otherwise at about 10 MB a day', async () => {
  await collect(LARGE);
  await write();
  await write(true);
  expect(files.at(-1).size).toBeGreaterThan(LARGE.length);
  const isDue = (megabytes: number, hours: number) =>
    isWholeCopyDue({ at: 0, bytes: megabytes * MEGABYTE }, hours * HOUR);
  expect([isDue(0.2, 0), isDue(10, 23), isDue(10, 24), isDue(10, -1)]).toEqual([true, false, true, true]);
});

it('names the cause of a failed download, and restores from before it', async () => {
  await collect('plum');
  fails = /json$/;
  await expect(write()).rejects.toThrow('FILE_NO_SPACE');
  files.push(
    new File(
      [await files[2].text()].map((text) => text.slice(0, -9)),
      files.pop().name,
    ),
  );
  expect((await restore()).problems).toEqual([expect.stringContaining('was skipped')]);
  expect(await texts()).toEqual(['apple', 'pear']);
});

it('passes over a backup that a crash left empty', async () => {
  await write();
  files = [files[0], files[1], new File([], files[3].name)];
  expect((await restore()).added).toBe(2);
});

it('restores the old copy although an empty new install has written a newer one', async () => {
  await reinstall();
  await write();
  expect((await restore()).added).toBe(2);
});

it('restores what was added or mended in the Markdown by hand, and refuses a folder with no copy', async () => {
  const block = '<< start collected item >>\nItem: by hand\n<< end of collected item >>';
  files[0] = new File([(await files[0].text()).replace('\npear\n', '\npears\n'), block], files[0].name);
  await restore();
  expect(await texts()).toEqual(['apple', 'pears', block]);
  await expect(restoreFiles([new File(['x'], 'Collected.json')])).rejects.toThrow('holds no copy');
});
