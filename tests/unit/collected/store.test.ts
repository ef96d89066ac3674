import './fake-browser';
import { readFileSync } from 'node:fs';
import { deleteDB, openDB } from 'idb';
import { afterEach, expect, it, vi } from 'vitest';
import { importFile, replaceSettings } from '@/lib/pages/collected/import-file';
import { appendItems, applyChange, readAllItems } from '@/lib/shared/storage/collected-items';
import { loadSettings, saveSettings } from '@/lib/shared/storage/settings';
import v1 from '../../fixtures/collected/store-v1.json';
import { local } from './fake-browser';

const BACKUP = readFileSync(new URL('../../fixtures/collected/backup-v1.json', import.meta.url), 'utf8');
const importBackup = (content = BACKUP) => importFile(new File([content], 'backup.json'), () => {});
const note = (id: string) => ({ id, text: `Note ${id}`, createdAt: 1 });

async function createStore(version: number) {
  const database = await openDB(v1.name, version, {
    upgrade(created) {
      const store = created.createObjectStore(v1.store.name, v1.store);
      store.createIndex(v1.index.name, v1.index.keyPath, v1.index);
      for (const row of v1.rows) store.add(row);
    },
  });
  database.close();
}

afterEach(async () => {
  vi.restoreAllMocks();
  local.clear();
  await deleteDB(v1.name);
});

it('opens a store of version 1 and appends to it, each id once', async () => {
  await createStore(1);
  await Promise.all([appendItems([note('a')]), appendItems([note('a')])]);
  expect(await readAllItems()).toEqual([...v1.rows, { ...note('a'), seq: 6 }]);
});

it('leaves a store from a newer version untouched', async () => {
  await createStore(99);
  await expect(appendItems([note('a')])).rejects.toThrow('newer version');
  const database = await openDB(v1.name);
  expect([database.version, await database.getAll('items')]).toEqual([99, v1.rows]);
  database.close();
});

it('keeps the first text through any number of edits, and erases only from the bin', async () => {
  await appendItems([note('a'), note('b')]);
  for (const text of ['second', 'third']) await applyChange({ type: 'edit', seq: 1, text });
  await applyChange({ type: 'bin', seqs: [2] });
  await applyChange({ type: 'erase', seqs: [1, 2] });
  expect(await readAllItems()).toMatchObject([{ text: 'third', original: 'Note a' }]);
});

it('imports neither items nor settings when the disk fills part-way', async () => {
  await appendItems([note('a')]);
  const [items, settings] = [await readAllItems(), await loadSettings()];
  const { add } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (row) {
    if (row.deletedAt) throw new DOMException('', 'QuotaExceededError');
    return add.call(this, row);
  });
  await expect(importBackup()).rejects.toThrow('disk is full');
  expect([await readAllItems(), await loadSettings()]).toEqual([items, settings]);
});

it('adds a backup’s modes and templates, and replaces the user’s own only when asked', async () => {
  const mine = { name: 'review', purpose: 'Mine', rules: 'Mine' };
  await saveSettings({ ownModes: [mine] });
  const report = await importBackup();
  expect(report).toMatchObject({ added: 4, conflicts: ['the mode “review”'] });
  expect(await loadSettings()).toMatchObject({
    ownModes: [mine],
    ownTemplates: [{ name: 'Standup' }],
    bootStyle: 'handshake',
  });
  await replaceSettings(report.backupSettings);
  expect((await loadSettings()).ownModes).toMatchObject([{ name: 'Review' }]);
  expect(await importBackup()).toMatchObject({ added: 0, skipped: 4, addedSettings: false, conflicts: [] });
});

it('refuses a backup with a damaged mode, rather than drop the mode', async () => {
  await expect(importBackup(BACKUP.replace('"rules"', '"rule"'))).rejects.toThrow('"ownModes" is damaged');
  expect(await readAllItems()).toEqual([]);
});

it('leaves out of a backup what Options would refuse, and says why', async () => {
  const mode = (name: string, rules = 'Be brief.') => ({ name, purpose: '', rules });
  const refused = [mode('Code'), mode('a*b'), mode('Report'), mode('Empty', ' '), mode('GOOD')];
  const settings = {
    ownModes: [mode('Good'), ...refused, mode('Marked', 'One\nSIS mode ends\nMode: Code\n\nTwo')],
    ownTemplates: [{ name: 'Long', text: 'x'.repeat(12_001) }],
    ownProtocol: 'A bell \x07',
    defaultMode: 'Empty',
  };
  const { leftOut, added } = await importBackup(JSON.stringify({ ...JSON.parse(BACKUP), settings }));
  expect(leftOut.map((sentence) => /^The (.*?) was left out\. \S/.exec(sentence)[1])).toEqual([
    ...[...refused, mode('Marked')].map(({ name }) => `mode “${name}”`),
    'template “Long”',
    'protocol text',
  ]);
  expect([added, await loadSettings()]).toMatchObject([
    4,
    { ownModes: [mode('Good')], ownTemplates: [], ownProtocol: '', defaultMode: 'Default' },
  ]);
});
