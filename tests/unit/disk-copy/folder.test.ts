import '../collected/fake-browser';
import * as fc from 'fast-check';
import { deleteDB } from 'idb';
import { beforeEach, describe, expect, it } from 'vitest';
import { writeFiles } from '@/lib/shared/collected/export-files';
import type { Item } from '@/lib/shared/collected/item';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { newItems } from '@/lib/shared/collected/merge-items';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import { loadSettings, saveSettings } from '@/lib/shared/storage/settings';
import { setAside } from '@/lib/worker/disk-copy/review-folder';
import { writeFolder } from '@/lib/worker/disk-copy/write-folder';
import { FakeFolder } from './fake-folder';
import { bin, collect, erase, reinstall, reword, texts } from './store';

const [MARKDOWN, BACKUP] = ['Collected.md', 'sis-companion-backup.json'];
const BLOCK = '<< start collected item >>\nItem: by hand\n<< end of collected item >>';
const MODE = { name: 'Chess', purpose: '', rules: 'Use notation.' };
let folder: FakeFolder;

const write = (occasion = {}, limit?: number) =>
  writeFolder(
    folder,
    { isDue: true, isAsked: false, signal: new AbortController().signal, ...occasion },
    limit,
  );
const textsIn = async (name: string) =>
  (await readCollectedFile(folder.files.get(name))).items.map(({ text }) => text);
const touchAll = () => Promise.all([MARKDOWN, BACKUP].map((name) => folder.edit(name, (text) => text)));
const fail = () => Promise.reject(new DOMException('', 'QuotaExceededError'));

async function start() {
  await reinstall();
  folder = new FakeFolder();
  await collect('apple', 'pear');
  await write();
}
beforeEach(start);

it('keeps the bin in the backup only, and writes nothing when nothing has changed', async () => {
  await bin('apple');
  await write();
  expect([await textsIn(MARKDOWN), await textsIn(BACKUP)]).toEqual([['pear'], ['apple', 'pear']]);
  folder.before = fail;
  expect(await write({ isDue: false })).toEqual({ isWritten: false, added: 0, leftAlone: [] });
});

it('writes a file again that has been deleted, and keeps its items', async () => {
  folder.files.delete(MARKDOWN);
  await write({ isDue: false });
  expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear']);
});

it('splits a large copy into parts that each import, and removes a part that is no longer needed', async () => {
  const long = ['é', '東', 'x'].map((letter) => letter.repeat(200));
  await collect(...long);
  await write({}, 2400);
  const parts = [...folder.files.keys()].filter((name) => name.endsWith('.json'));
  expect(parts.length).toBeGreaterThan(1);
  expect((await Promise.all(parts.map(textsIn))).flat()).toEqual(await texts());
  expect(Math.max(...[...folder.files.values()].map(({ size }) => size))).toBeLessThanOrEqual(2400);
  for (const text of long) await erase(text);
  await write({}, 2400);
  expect([...folder.files.keys()]).toEqual([BACKUP, MARKDOWN]);
});

describe('a write that fails', () => {
  it('leaves each file whole at whichever step it fails, and the next write mends it', async () => {
    let failures = 0;
    for (let hasFailed = true; hasFailed; failures++) {
      await start();
      await erase('apple');
      await collect('plum');
      let steps = 0;
      folder.before = () => steps++ === failures && fail();
      hasFailed = await write().then(
        () => false,
        () => true,
      );
      folder.before = () => {};
      for (const name of [MARKDOWN, BACKUP])
        expect(['apple,pear', 'pear,plum']).toContain(`${await textsIn(name)}`);
      await write();
      expect([await texts(), await textsIn(MARKDOWN)].map(String)).toEqual(['pear,plum', 'pear,plum']);
    }
    expect(failures).toBeGreaterThan(6);
  });

  it('changes nothing when it is abandoned', async () => {
    const [before, controller] = [[...folder.files.values()], new AbortController()];
    folder.before = () => controller.abort();
    await expect(write({ signal: controller.signal })).rejects.toThrow('aborted');
    expect([...folder.files.values()].every((file, index) => file === before[index])).toBe(true);
  });
});

describe('a file that has changed', () => {
  it('gives up its new blocks and reworded items first, even at the same size', async () => {
    await folder.edit(MARKDOWN, (text) => text.replace('\npear\n', '\nbear\n'));
    expect((await write({ isDue: false })).added).toBe(1);
    await folder.edit(MARKDOWN, (text) => `${text}\n${BLOCK}\n`);
    await write();
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear', 'bear', BLOCK]);
  });

  const swap = (from: string, to: string) => (text: string) => text.replaceAll(from, to);
  const western = (text: string) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1');
  it.each<[string, (text: string) => BlobPart]>([
    ['Windows line ends', swap('\n', '\r\n')],
    ['old Mac line ends', swap('\n', '\r')],
    ['a byte order mark', (text) => `\ufeff${text}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['no spaces at line ends', swap(' \n', '\n')],
    ['no last line end', (text) => text.trimEnd()],
    ['blank lines around comments', (text) => text.replace(/^<!--.*/gm, '\n$&\n')],
    ['decomposed accents', swap('\nCrème', '\nCre\u0300me')],
    ['nothing', () => ''],
    ['only a line end', () => '\r\n'],
    ['only a byte order mark', () => '\ufeff'],
  ])('adds nothing and is written again, when saved with %s', async (_name, change) => {
    const added = ['Crème  \n\n\t東\n', 'one\r\ntwo', '```\nopen'];
    await collect(...added);
    await write();
    for (const name of [MARKDOWN, BACKUP]) folder.save(name, change(await folder.read(name)));
    expect(await write({ isDue: false })).toEqual({ isWritten: true, added: 0, leftAlone: [] });
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear', ...added]);
  });

  it('is read as Windows-1252', async () => {
    await collect('Crème');
    await write();
    folder.save(MARKDOWN, western((await folder.read(MARKDOWN)) + BLOCK));
    await write();
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear', 'Crème', BLOCK]);
  });

  it('undoes nothing when it is an older copy, and adds what another browser’s holds', async () => {
    const older = await Promise.all([MARKDOWN, BACKUP].map(folder.read));
    await reinstall();
    folder = new FakeFolder();
    await collect('fig', 'plum');
    await write();
    for (const kept of [['apple', 'pear'], ['quince']]) {
      folder.save(MARKDOWN, older[0]);
      folder.save(BACKUP, older[1]);
      expect((await write({ isDue: false })).leftAlone).toEqual([]);
      expect(await textsIn(MARKDOWN)).toEqual(['fig', 'plum', ...kept]);
      if (kept.length > 1) await Promise.all([erase('apple'), reword('pear', 'quince')]);
      await write();
    }
  });

  it('stops growing when two browsers share it, and one has edited an item', async () => {
    const theirs = { id: 'pear', text: 'quince', original: 'pear', createdAt: 0 };
    let there: Item[] = [theirs];
    for (let round = 0; round < 3; round++) {
      there = [...there, ...newItems(there, (await readCollectedFile(folder.files.get(BACKUP))).items, 0)];
      folder.save(MARKDOWN, ...writeFiles(there, MARKDOWN_LAYOUT));
      await write();
    }
    expect(await texts()).toEqual(['apple', 'pear', 'quince']);
  });

  it('is merged when it is saved in the middle of a write', async () => {
    folder.before = () => {
      folder.before = () => {};
      return folder.edit(MARKDOWN, (text) => text + BLOCK);
    };
    await write();
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear', BLOCK]);
  });

  it.each<[string, (text: string) => string]>([
    ['a note at the end', (text) => `${text}\nRing the bank.\n`],
    ['front matter', (text) => `---\ntags: fruit\n---\n${text}`],
    ['a heading', (text) => text.replace('\n<!-- collected', '\n## Fruit\n\n<!-- collected')],
    ['a title of its own', (text) => text.replace('# Collected', '# Orchard notes')],
    ['a missing end', (text) => text.slice(0, -12)],
    ['a newer version', (text) => text.replace('collected v1', 'collected v9')],
    ['only prose', () => 'My collected poems\n'],
  ])('is left alone with %s, while the backup goes on, until it is renamed', async (_name, change) => {
    await folder.edit(MARKDOWN, change);
    const edited = await folder.read(MARKDOWN);
    await collect('plum');
    for (const isAsked of [false, false, true])
      expect((await write({ isAsked })).leftAlone).toEqual([{ name: MARKDOWN, reason: expect.any(String) }]);
    expect([await folder.read(MARKDOWN), await textsIn(BACKUP)]).toEqual([edited, ['apple', 'pear', 'plum']]);

    await setAside(folder);
    expect((await write()).leftAlone).toEqual([]);
    expect(await folder.read([...folder.files.keys()].find((name) => name.includes('(kept')))).toBe(edited);
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear', 'plum']);
  });
});

describe('what the user has removed here', () => {
  it('does not come back from a copy that was touched before the next write', async () => {
    await saveSettings({ ownModes: [MODE] });
    await collect('plum');
    await reword('plum', 'damson');
    await write();
    await Promise.all([
      erase('apple'),
      bin('pear'),
      reword('damson', 'sloe'),
      saveSettings({ ownModes: [] }),
    ]);
    await touchAll();
    expect(await write()).toMatchObject({ added: 0, leftAlone: [] });
    expect([await textsIn(MARKDOWN), (await loadSettings()).ownModes]).toEqual([['sloe'], []]);
  });

  it('does not come back from a file that is left alone', async () => {
    await folder.edit(MARKDOWN, (text) => `${text.replace('\npear\n', '\nbear\n')}${BLOCK}\nA note\n`);
    await write();
    await Promise.all([erase('bear'), erase(BLOCK)]);
    await touchAll();
    await write();
    expect(await texts()).toEqual(['apple', 'pear']);
  });

  it('comes back when the user adds it to the file again', async () => {
    await collect(BLOCK);
    await erase(BLOCK);
    const erasedAt = Date.now();
    await expect.poll(Date.now).toBeGreaterThan(erasedAt);
    await write();
    await folder.edit(MARKDOWN, (text) => text + BLOCK);
    await write();
    expect(await texts()).toEqual(['apple', 'pear', BLOCK]);
  });
});

describe('an empty browser', () => {
  it('takes in the old copy with its bin and settings', async () => {
    await Promise.all([bin('apple'), saveSettings({ ownModes: [MODE] })]);
    await write();
    await reinstall();
    expect((await write()).added).toBe(2);
    expect([await textsIn(MARKDOWN), await textsIn(BACKUP)]).toEqual([['pear'], ['apple', 'pear']]);
    expect((await loadSettings()).ownModes).toEqual([MODE]);
  });

  it('leaves a backup alone whose settings it cannot take in', async () => {
    await saveSettings({ ownProtocol: 'Old' });
    await write();
    await reinstall();
    await saveSettings({ ownProtocol: 'New' });
    expect((await write()).leftAlone).toEqual([
      { name: BACKUP, reason: 'Its settings differ from yours: the protocol text.' },
    ]);
    expect(await folder.read(BACKUP)).toContain('"Old"');
  });

  it('does not wipe its own unchanged copy when the store has been lost', async () => {
    await deleteDB('collected');
    await collect('plum', 'fig');
    await write();
    expect(await textsIn(MARKDOWN)).toEqual(['plum', 'fig', 'apple', 'pear']);
  });
});

it('ends with just what the user kept, after any run of changes, saves and failures', async () => {
  const step = fc.constantFrom('collect', 'erase', 'reword', 'touch', 'add by hand', 'write', 'fail');
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
    await start();
    const kept = new Set(['apple', 'pear']);
    for (const [index, name] of steps.entries()) {
      const [text, oldest] = [BLOCK.replace('hand', `step ${index}`), (await texts())[0]];
      if (name === 'collect') await collect(text);
      if (name === 'add by hand') await folder.edit(MARKDOWN, (file) => `${file}\n${text}\n`);
      if (name === 'touch') await touchAll();
      if (name === 'erase' && oldest) await erase(oldest);
      if (name === 'reword' && oldest) await reword(oldest, text);
      if (name === 'erase' || name === 'reword') kept.delete(oldest);
      if (name === 'collect' || name === 'add by hand' || (name === 'reword' && oldest)) kept.add(text);
      folder.before = (at, file) => name === 'fail' && at === 'close' && file === MARKDOWN && fail();
      if (name === 'write') await write();
      if (name === 'fail') await expect(write()).rejects.toThrow();
    }
    folder.before = () => {};
    await write();
    for (const name of [MARKDOWN, BACKUP]) expect(new Set(await textsIn(name))).toEqual(kept);
    expect(await texts()).toHaveLength(kept.size);
  });
  await fc.assert(property, { seed: 14, numRuns: 25 });
});
