// One install of the extension, with a store and a folder of its own. Only one of them may be at work at a time.

import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';
import { runAtOnce } from '@/lib/shared/collected/steps';
import { local } from '../collected/fake-browser';
import { FakeFolder } from './fake-folder';

// Pausing for a Collect has a test of its own, and here would take most of the time.
vi.doMock('@/lib/worker/disk-copy/give-way', () => ({
  giveWay: async () => {},
  runInSlices: async (steps) => runAtOnce(steps),
}));

export const [MARKDOWN, BACKUP] = ['Collected.md', 'sis-companion-backup.json'];
export const block = (...lines: string[]) =>
  ['<< start collected item >>', ...lines, '<< end of collected item >>'].join('\n');

/** The store keeps its connection in a module, so each computer needs the modules afresh. */
async function loadModules() {
  vi.resetModules();
  return {
    ...(await import('@/lib/shared/storage/collected-items')),
    ...(await import('@/lib/shared/storage/disk-memory')),
    ...(await import('@/lib/shared/storage/settings')),
    ...(await import('@/lib/worker/disk-copy/sync-folder')),
    ...(await import('@/lib/pages/collected/import-file')),
  };
}

export type Computer = Awaited<ReturnType<typeof createComputer>>;

export async function createComputer() {
  const [modules, databases] = [await loadModules(), new IDBFactory()];
  const storage = new Map<string, unknown>();
  function use() {
    globalThis.indexedDB = databases;
    Object.assign(local, { get: storage.get.bind(storage), set: storage.set.bind(storage) });
    return modules;
  }
  async function deleteDatabase(name: string) {
    await new Promise((resolve) => databases.deleteDatabase(name).addEventListener('success', resolve));
  }
  const items = () => use().readAllItems();
  const seqOf = async (text: string) => (await items()).find((item) => item.text === text).seq;
  const change = async (type: 'bin' | 'restore' | 'erase', text: string) =>
    modules.applyChange({ type, seqs: [await seqOf(text)] });

  const computer = {
    folder: new FakeFolder(),
    use,
    items,
    deleteDatabase,
    status: () => storage.get('diskCopy'),
    texts: async () => (await items()).map(({ text }) => text),
    /** Each text is its item's id too. */
    collect: (...texts: string[]) =>
      use().appendItems(texts.map((text) => ({ id: text, text, createdAt: 1000 }))),
    reword: async (from: string, text: string) =>
      modules.applyChange({ type: 'edit', seq: await seqOf(from), text }),
    bin: (text: string) => change('bin', text),
    restore: (text: string) => change('restore', text),
    erase: (text: string) => change('bin', text).then(() => change('erase', text)),
    sync: (occasion = {}, limit?: number) =>
      use().syncFolder(
        computer.folder,
        { isDue: true, isAsked: false, signal: new AbortController().signal, ...occasion },
        limit,
      ),
    async reinstall(folder = new FakeFolder()) {
      await Promise.all(['collected', 'disk-copy'].map(deleteDatabase));
      storage.clear();
      storage.set('diskCopy', {});
      computer.folder = folder;
    },
  };
  await computer.reinstall();
  return computer;
}
