// One install, its folder and a text editor.
import '../collected/fake-browser';
import { beforeEach, describe, expect, it } from 'vitest';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import { BACKUP, block, createComputer, MARKDOWN } from './computer';

const BLOCK = block('Title: Mine', 'Item: by hand');
const here = await createComputer();
const { sync, collect, texts } = here;

const markdown = () => here.folder.read(MARKDOWN);
const edit = (change: (text: string) => BlobPart) => here.folder.edit(MARKDOWN, change);
const swap = (from: string, to: string) => (text: string) => text.replaceAll(from, to);
const retype = (from: string, to: string) => swap(`\n${from}\n`, `\n${to}\n`);
const entryOf = (id: string) => new RegExp(`<!-- collected v1 {"id":"${id}"[^]*?<!-- /collected -->\n`);
const contentsOf = (name: string) => readCollectedFile(here.folder.files.get(name));
const textsIn = async (name: string) => (await contentsOf(name)).items.map(({ text }) => text);
const keptFile = () => [...here.folder.files.keys()].find((name) => name.includes('(kept'));
const fail = () => Promise.reject(new DOMException('', 'QuotaExceededError'));

async function start() {
  await here.reinstall();
  await collect('apple', 'pear');
  await sync();
}
beforeEach(start);

it('opens with a note that says what happens to a removed item, and that an import passes over', async () => {
  expect(await markdown()).toContain('An item that you remove here comes back');
  expect(await contentsOf(MARKDOWN)).toMatchObject({ looseLines: [], blankBlocks: 0 });
});

it('keeps the bin in the backup only, and writes nothing when nothing has changed', async () => {
  const before = await markdown();
  await collect('plum');
  await sync();
  await here.bin('plum');
  await sync();
  expect([await markdown(), await textsIn(BACKUP)]).toEqual([before, ['apple', 'pear', 'plum']]);
  for (const isDue of [false, true]) expect(await sync({ isDue })).toEqual({ isWritten: false, added: 0 });
});

it('adds an item without reading either file', async () => {
  await collect('plum');
  here.folder.before = (step) => step === 'read' && fail();
  await sync();
  here.folder.before = () => {};
  for (const name of [MARKDOWN, BACKUP]) expect(await textsIn(name)).toEqual(['apple', 'pear', 'plum']);
});

it('splits a large copy into parts that each import, and edits an item in its own part', async () => {
  const long = ['é', '東', 'x'].map((letter) => letter.repeat(200));
  await collect(...long);
  await sync({}, 2400);
  const partsOf = (ending: string) => [...here.folder.files.keys()].filter((name) => name.endsWith(ending));
  await here.reword(long[2], 'y');
  await sync({}, 2400);
  for (const parts of ['.json', '.md'].map(partsOf)) {
    expect(parts.length).toBeGreaterThan(1);
    expect((await Promise.all(parts.map(textsIn))).flat()).toEqual(await texts());
  }
  for (const text of [long[0], long[1], 'y']) await here.erase(text);
  await sync({}, 4000);
  expect(partsOf('.json')).toEqual([BACKUP]);
});

describe('an item that is reworded in the file', () => {
  it('is that item’s edit, and its first wording stays as the original', async () => {
    await edit(retype('pear', 'bear'));
    expect((await sync({ isDue: false })).added).toBe(0);
    expect((await here.items())[1]).toMatchObject({ id: 'pear', text: 'bear', original: 'pear' });
    for (const name of [MARKDOWN, BACKUP]) expect(await textsIn(name)).toEqual(['apple', 'bear']);
    await edit(retype('bear', 'pear'));
    await sync();
    expect(await here.items()).toEqual([
      expect.anything(),
      expect.not.objectContaining({ original: 'pear' }),
    ]);
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear']);
  });

  it('is one item, however often an editor that never reloads saves it', async () => {
    const buffer = await markdown();
    for (const wording of ['bear', 'be ar', 'be\n\nar', 'bear']) {
      here.folder.save(MARKDOWN, retype('pear', wording)(buffer));
      await sync();
      expect(await texts()).toEqual(['apple', wording]);
    }
  });

  it('is an edit even if only its line breaks have changed', async () => {
    await collect('one two');
    await sync();
    await edit(retype('one two', 'one\n\ntwo'));
    await sync();
    expect((await here.items())[2]).toMatchObject({ text: 'one\n\ntwo', original: 'one two' });
  });

  it('is kept beside a rewording made here, as a conflict that binning either one settles', async () => {
    await Promise.all([edit(retype('pear', 'bear')), here.reword('pear', 'peer')]);
    await sync();
    const [, first, second] = await here.items();
    expect([first.text, second.text].sort()).toEqual(['bear', 'peer']);
    expect([first, second]).toMatchObject([{ original: 'pear' }, { original: 'pear', conflictOf: 'pear' }]);
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'bear', 'peer']);
    await here.erase(first.text);
    await sync();
    expect((await here.items()).map(({ text, conflictOf }) => conflictOf ?? text)).toEqual([
      'apple',
      second.text,
    ]);
  });

  it.each(['bin', 'erase'] as const)('is not lost to a %s that knew nothing of it', async (action) => {
    await Promise.all([edit(retype('pear', 'bear')), here[action]('pear')]);
    await sync();
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'bear']);
    expect((await here.items())[1].original).toBe(action === 'bin' ? 'pear' : undefined);
  });

  it('is a new item if it is a copy of an entry that is still there', async () => {
    await edit((text) => text.replace(entryOf('pear'), (entry) => retype('pear', 'quince')(entry) + entry));
    await sync();
    expect([await texts(), await textsIn(MARKDOWN)].map(String)).toEqual([
      'apple,pear,quince',
      'apple,quince,pear',
    ]);
  });
});

describe('what the user writes in the file', () => {
  it.each<[string, (text: string) => string]>([
    ['a note at the end, with no line end', (text) => `${text}\nRing the bank.`],
    ['front matter', (text) => `---\ntags: fruit\n---\n${text}`],
    ['headings', swap('\n<!-- collected', '\n## Fruit\n\n<!-- collected')],
    ['a title of its own, and no opening note', (text) => text.replace(/^[\s\S]*?(?=<!--)/, '# Orchard\n')],
    ['another order', (text) => text.replace(entryOf('apple'), '') + entryOf('apple').exec(text)[0]],
    ['a note after each opening comment', swap('} -->', '} --> {ripe} -->')],
    ['a note after each closing comment', swap('/collected -->', '/collected --> ripe')],
    ['lines joined to the comments', (text) => text.replace(/\n+(?=<!-- \/?collected)/g, '')],
    ['blank lines around the comments', (text) => text.replace(/^<!--.*/gm, '\n$&\n')],
    ['Windows line ends and a byte order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['old Mac line ends', swap('\n', '\r')],
  ])('stays byte for byte, with new items after it: %s', async (_name, change) => {
    await edit(change);
    const edited = await markdown();
    for (const text of ['plum', 'fig']) await collect(text).then(() => sync());
    const grown = await markdown();
    expect(grown.slice(0, edited.length)).toBe(edited);
    expect(new Set(grown.match(/\r\n|\r|\n/g)).size).toBe(1);
    expect(await texts()).toEqual(['apple', 'pear', 'plum', 'fig']);

    await Promise.all([here.reword('apple', 'quince'), here.erase('pear')]);
    await sync();
    const withoutEntries = (text: string) =>
      text.replace(/<!-- collected v1 .*? -->|<!-- \/collected -->|apple|quince|pear|\s/g, '');
    expect(withoutEntries(await markdown())).toBe(withoutEntries(grown));
    await here.reinstall(here.folder);
    here.folder.files.delete(BACKUP);
    await sync();
    expect([(await texts()).map((text) => text.trim()), keptFile()]).toEqual([
      ['quince', 'plum', 'fig'],
      undefined,
    ]);
  });

  it.each(['utf16le', 'utf16be'])('stays in %s', async (encoding) => {
    const swapped = (bytes: Buffer) => (encoding === 'utf16be' ? bytes.swap16() : bytes);
    await edit((text) => swapped(Buffer.from(`\ufeff${retype('pear', 'hruška')(text)}`, 'utf16le')));
    for (const text of ['東', '😀']) await collect(text).then(() => sync());
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'hruška', '東', '😀']);
    expect(swapped(await here.folder.bytes(MARKDOWN)).toString('utf16le')).toMatch(/^\ufeff# Collected/);
  });

  it('is no edit when an editor only tidies white space and accents', async () => {
    const added = ['Crème  \n\n\t東\n', 'one\r\ntwo \ufffd ', '```\nopen'];
    await collect(...added);
    await sync();
    await edit((text) => text.replace(/ +\n/g, '\n').replace('\nCrème', '\nCre\u0300me'));
    expect(await sync()).toEqual({ isWritten: false, added: 0 });
    expect(await texts()).toEqual(['apple', 'pear', ...added]);
  });

  it('stays when a folder is picked whose Collected.md has no items', async () => {
    await here.reinstall();
    here.folder.save(MARKDOWN, 'My collected poems');
    await collect('plum').then(() => sync());
    expect(await markdown()).toMatch(/^My collected poems\n\n<!-- collected v1 .*\nplum\n/);
  });

  it('is not lost when it is saved in the middle of our write', async () => {
    await collect('plum');
    here.folder.before = async (step, name) => {
      if (step !== 'write' || name !== MARKDOWN) return;
      here.folder.before = () => {};
      await edit(retype('pear', 'bear'));
    };
    await expect(sync()).rejects.toThrow();
    await sync();
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'bear', 'plum']);
  });
});

describe('a block written by hand', () => {
  it('becomes an item where it stands, and stays one item when it is saved again without our comments', async () => {
    const buffer = (await markdown()).replace('\n<!-- collected', `\n${BLOCK}\n$&`);
    for (const text of [BLOCK, BLOCK, BLOCK.replace('hand', 'foot')]) {
      here.folder.save(MARKDOWN, buffer.replace(BLOCK, text));
      await sync();
      expect([await texts(), await textsIn(MARKDOWN)]).toEqual([
        ['apple', 'pear', text],
        [text, 'apple', 'pear'],
      ]);
    }
  });

  it('is the item that was imported from it before', async () => {
    await here.use().importFile(new File([BLOCK], 'notes.md'), () => {});
    here.folder.save(MARKDOWN, BLOCK);
    await sync();
    expect(await textsIn(MARKDOWN)).toEqual([BLOCK, 'apple', 'pear']);
    expect(await texts()).toHaveLength(3);
  });

  it.each([
    ['has no end yet', BLOCK.slice(0, -28), 'has no end'],
    ['has a damaged marker', BLOCK.replace('<< start', '< < strt'), 'has no start'],
    ['repeats an erased item', block('Item: erased'), 'deleted for good'],
  ])('stays in the file and is named in the view if it %s', async (_name, text, problem) => {
    await collect(block('Item: erased')).then(() => here.erase(block('Item: erased')));
    await edit((file) => `${file}\n${text}\n`);
    await collect('plum').then(() => sync());
    expect([await texts(), here.status().unread]).toEqual([
      ['apple', 'pear', 'plum'],
      [expect.stringContaining(problem)],
    ]);
    expect(await markdown()).toContain(`\n${text}\n`);
    await edit(swap(text, BLOCK)).then(() => sync());
    expect([(await texts()).at(-1), here.status().unread]).toEqual([BLOCK, []]);
  });
});

describe('absence deletes nothing', () => {
  it.each<[string, () => unknown]>([
    ['an item is removed', () => edit((text) => text.replace(entryOf('pear'), ''))],
    ['an item’s text is removed', () => edit(retype('pear', ''))],
    ['the file is emptied', () => edit(() => '\ufeff\r\n')],
    ['both files are deleted', () => here.folder.files.clear()],
    ['the browser loses its store', () => here.deleteDatabase('collected')],
  ])('when %s', async (_name, change) => {
    await change();
    await sync();
    for (const held of [texts(), textsIn(MARKDOWN), textsIn(BACKUP)])
      expect(await held).toEqual(['apple', 'pear']);
  });
});

describe('what was erased or reworded here', () => {
  it('does not come back from older files, here or after a reinstall', async () => {
    const older = await Promise.all([MARKDOWN, BACKUP].map(here.folder.read));
    await Promise.all([here.erase('apple'), here.reword('pear', 'quince')]);
    await sync();
    here.folder.save(BACKUP, older[1]);
    for (const reinstalls of [false, true]) {
      here.folder.save(MARKDOWN, older[0]);
      if (reinstalls) await here.reinstall(here.folder);
      await sync();
      expect([await texts(), await textsIn(MARKDOWN)]).toEqual([['quince'], ['quince']]);
    }
    expect((await contentsOf(BACKUP)).items).toHaveLength(1);
  });

  it('comes back for good when the user imports it', async () => {
    const exported = here.folder.files.get(BACKUP);
    await here.erase('apple').then(() => sync());
    for (const added of [1, 0]) expect((await here.use().importFile(exported, () => {})).added).toBe(added);
    await sync({ isAsked: true });
    expect(await textsIn(MARKDOWN)).toEqual(['pear', 'apple']);
  });
});

describe('a file that cannot be trusted', () => {
  it.each<[string, string, (text: string) => BlobPart, string]>([
    [
      'Windows-1250',
      MARKDOWN,
      () => Buffer.from(block('Item: p\xf8\xedli\x9a'), 'latin1'),
      'not plain UTF-8',
    ],
    ['UTF-16 with no mark', MARKDOWN, () => Buffer.from(BLOCK, 'utf16le'), 'not plain UTF-8'],
    ['a missing end', MARKDOWN, (text) => text.slice(0, -12), 'cut short'],
    ['a broken comment', MARKDOWN, swap('"id":"pear"', '"id:"pear"'), 'damaged'],
    ['broken JSON', BACKUP, (text) => text.slice(0, -12), 'not valid JSON'],
  ])('is set aside whole, under a name that the view gives: %s', async (_name, name, change, cause) => {
    await here.folder.edit(name, change);
    const bytes = await here.folder.bytes(name);
    await sync({ isDue: false });
    expect(await here.folder.bytes(keptFile())).toEqual(bytes);
    await collect('plum').then(() => sync());
    expect([await textsIn(name), here.folder.files.size]).toEqual([['apple', 'pear', 'plum'], 3]);
    expect(here.status().notes).toEqual([expect.stringContaining(keptFile())]);
    expect(here.status().notes[0]).toContain(cause);
  });

  it('gives up the entries that are whole first', async () => {
    await edit((text) => retype('apple', 'maple')(text).slice(0, -12));
    await sync();
    expect(await textsIn(MARKDOWN)).toEqual(['maple', 'pear']);
  });

  it('is left alone if a newer version wrote it', async () => {
    await edit(swap('collected v1', 'collected v9'));
    const before = [...here.folder.files.values()];
    await expect(sync()).rejects.toThrow('newer SIS Companion');
    expect([...here.folder.files.values()].every((file, index) => file === before[index])).toBe(true);
  });
});

describe('other files in the folder', () => {
  it.each([
    'Collected (Ann’s conflicted copy 2026-09-21).md',
    'Collected.sync-conflict-20260921-142000-ABC.md',
    'Collected-LAPTOP.md',
    'Collected 2.md',
  ])('gives up its new items and is named once: %s', async (name) => {
    const copy = `${await markdown()}\n${BLOCK}\n`;
    here.folder.save(name, copy);
    await sync({ isDue: false });
    await here.erase(BLOCK).then(() => sync({ isAsked: true }));
    expect([await texts(), await here.folder.read(name)]).toEqual([['apple', 'pear'], copy]);
    expect(here.status().notes).toEqual([expect.stringContaining(name)]);
  });

  it('keeps both wordings when a conflicted copy shows that two people edited by hand', async () => {
    const buffer = await markdown();
    for (const wording of ['bear', 'peer'])
      await edit(() => retype('pear', wording)(buffer)).then(() => sync());
    here.folder.save('Collected 2.md', retype('pear', 'bear')(buffer));
    await sync();
    expect((await here.items()).slice(1)).toMatchObject([
      { text: 'peer' },
      { text: 'bear', conflictOf: 'pear' },
    ]);
  });

  it('carries on while a conflicted copy cannot be read, and takes it in later', async () => {
    here.folder.save('Collected 2.md', (await markdown()) + BLOCK);
    here.folder.before = (_step, name) => name === 'Collected 2.md' && fail();
    await collect('plum').then(() => sync());
    here.folder.before = () => {};
    await sync({ isDue: false });
    expect(await textsIn(MARKDOWN)).toEqual(['apple', 'pear', 'plum', BLOCK]);
  });

  it('passes over the user’s own files and exports, and removes only our swap files', async () => {
    const exported = (await here.folder.read(BACKUP)).replaceAll('pear', 'plum');
    const own = {
      'Collected poems.md': BLOCK,
      'sis-companion-backup-2026-09-21.json': exported,
      'a.md.crswap': 'x',
    };
    const swaps = { 'Collected.md.crswap': '', 'sis-companion-backup.json.2.crswap': 'x' };
    for (const [name, text] of Object.entries({ ...own, ...swaps })) here.folder.save(name, text);
    await sync();
    expect([...here.folder.files.keys()]).toEqual([BACKUP, MARKDOWN, ...Object.keys(own)]);
    expect([await texts(), here.status().notes]).toEqual([['apple', 'pear'], undefined]);
  });
});

it('ends the same at whichever step a write fails, with each file whole meanwhile', async () => {
  let failures = 0;
  for (let hasFailed = true; hasFailed; failures++) {
    await start();
    await Promise.all([
      here.erase('apple'),
      collect('plum'),
      edit((text) => retype('pear', 'bear')(text) + BLOCK),
    ]);
    await here.folder.edit(BACKUP, (text) => text);
    let steps = 0;
    here.folder.before = () => steps++ === failures && fail();
    hasFailed = await sync().then(
      () => false,
      () => true,
    );
    here.folder.before = () => {};
    expect([`apple,bear,${BLOCK}`, `bear,${BLOCK},plum`]).toContain(`${await textsIn(MARKDOWN)}`);
    await sync();
    expect([await textsIn(BACKUP), await textsIn(MARKDOWN)].map(String)).toEqual([
      `bear,plum,${BLOCK}`,
      `bear,${BLOCK},plum`,
    ]);
  }
  expect(failures).toBeGreaterThan(5);
});
