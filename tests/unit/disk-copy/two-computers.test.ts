import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { beforeEach, describe, expect, it } from 'vitest';
import { hashText } from '@/lib/shared/collected/compare-text';
import { BACKUP, type Computer, createComputer, MARKDOWN } from './computer';

const MODE = { name: 'Chess', purpose: '', rules: 'Use notation.' };
const [here, there] = [await createComputer(), await createComputer()];
const unnumbered = async (computer: Computer) =>
  (await computer.items()).map(({ seq: _seq, ...item }) => item);

async function syncBoth() {
  for (const computer of [here, there, here]) await computer.sync();
}

beforeEach(async () => {
  await here.reinstall();
  await there.reinstall(here.folder);
});

describe('two installs with one folder', () => {
  beforeEach(() => here.collect('apple', 'pear').then(syncBoth));

  it('hold one item after four edits, and follow each other’s binning, restoring and erasing', async () => {
    for (const [index, computer] of [here, there, there, here].entries()) {
      await computer.reword(index === 0 ? 'pear' : `pear ${index - 1}`, `pear ${index}`);
      await syncBoth();
    }
    for (const [computer, action] of [
      [here, 'bin'],
      [there, 'restore'],
      [there, 'erase'],
    ] as const) {
      await computer[action]('apple');
      await syncBoth();
      expect(await unnumbered(there)).toEqual(await unnumbered(here));
      expect((await here.folder.read(MARKDOWN)).includes('apple')).toBe(action === 'restore');
    }
    expect(await here.items()).toMatchObject([{ text: 'pear 3', original: 'pear' }]);
  });

  it('carry a chat’s title and question through Collected.md alone, whatever they hold', async () => {
    const odd = ' --> <!-- "}\r\n\\ %% $$ \ud800\0\u2028 << start collected item >>';
    await here.use().appendItems([{ id: 'a', text: 'plum', createdAt: 1, chatTitle: odd, question: odd }]);
    await here.sync();
    here.folder.files.delete(BACKUP);
    await here.folder.edit(MARKDOWN, (text) => text.replace('\nplum\n', '\nplums\n'));
    await syncBoth();
    expect((await there.items())[2]).toMatchObject({ text: 'plums', chatTitle: odd, question: odd });
  });

  it('only offer each other’s settings, once for each change', async () => {
    const offered = async (computer: Computer) => (await computer.use().recall('sharedSettings')).offered;
    await here.use().saveSettings({ defaultOverlay: true, ownModes: [MODE] });
    await syncBoth();
    await there.collect('plum').then(syncBoth);
    expect(await there.use().loadSettings()).toMatchObject({ defaultOverlay: false, ownModes: [] });
    expect([await offered(there), await offered(here)]).toMatchObject([{ ownModes: [MODE] }, undefined]);

    await there.use().saveSettings({ defaultOverlay: true, ownModes: [MODE] });
    await syncBoth();
    expect([there.status().offer, here.status().offer]).toEqual([undefined, undefined]);
    await there.use().saveSettings({ defaultOverlay: false, ownModes: [] });
    await syncBoth();
    await here.collect('fig').then(syncBoth);
    expect(await there.use().loadSettings()).toMatchObject({ defaultOverlay: false, ownModes: [] });
    expect([await offered(here), await offered(there)]).toMatchObject([{ defaultOverlay: false }, undefined]);
  });
});

describe('version 0.2', () => {
  const sample = (name: string) =>
    readFileSync(new URL(`../../fixtures/release-0.2/${name}`, import.meta.url), 'utf8');
  const at = (minute: number) => new Date(minute * 60_000).toISOString();

  /** Writes both files whole, as version 0.2 does: with no hash, history or erasures. */
  function writeAsOldVersion(...given: object[]) {
    const items = given.map((record) => ({ createdAt: new Date(1000).toISOString(), ...record }));
    const entries = items
      .filter(({ deletedAt }) => !deletedAt)
      .map(
        ({ text, ...record }) =>
          `\n<!-- collected v1 ${JSON.stringify(record)} -->\n${text}\n<!-- /collected -->\n`,
      );
    here.folder.save(MARKDOWN, '# Collected\n', ...entries);
    here.folder.save(BACKUP, JSON.stringify({ ...JSON.parse(sample('backup.json')), settings: {}, items }));
  }

  it('has left files that carry on as they are, and take an edit', async () => {
    const backup = JSON.parse(sample('backup.json'));
    await here.use().appendItems(JSON.parse(sample('collected-rows.json')));
    await here.use().saveSettings(backup.settings);
    here.folder.save(MARKDOWN, sample('Collected.md'));
    here.folder.save(BACKUP, sample('backup.json'));
    await here.collect('plum').then(() => here.sync());
    expect((await here.folder.read(MARKDOWN)).startsWith(sample('Collected.md'))).toBe(true);
    await here.folder.edit(MARKDOWN, (text) => text.replace('unclosed', 'mended'));
    await here.sync();
    expect(await here.texts()).toEqual([backup.items[0].text, '<div>raw & <b>mended', 'plum']);
    expect(here.status()).toEqual({ unread: [] });
  });

  it('has left notes of what was erased or edited away, which still hold', async () => {
    const edited = { id: 'pear', original: 'pear', createdAt: 1000 };
    await here.use().appendItems([{ ...edited, text: 'third', editedAt: 120_000 }]);
    // It had made a second item of a typo that was mended in the file.
    await here.collect('fig', 'figs');
    await here.use().remember({ settings: [hashText(JSON.stringify({}))] });
    const database = await openDB('disk-copy');
    for (const [id, text] of [
      ['apple', 'apple'],
      ['pear', 'pear'],
      ['pear', 'second'],
    ])
      await database.put('retired', { id, print: hashText(text), at: 120_000 });
    database.close();
    const fig = { id: 'fig', text: 'fig' };
    writeAsOldVersion(
      { id: 'apple', text: 'apple' },
      { id: 'pear', text: 'second', original: 'pear', editedAt: at(1) },
      fig,
    );
    await here.folder.edit(MARKDOWN, (text) => text.replace('\nfig\n', '\nfigs\n'));
    await syncBoth();
    for (const computer of [here, there]) expect(await computer.texts()).toEqual(['third', 'fig', 'figs']);
  });

  it('sends its edits and binning from the other computer, and its duplicates of our edits are passed over', async () => {
    await here.use().appendItems([{ id: 'apple', text: 'apple', createdAt: 1000, chatTitle: 'Fruit' }]);
    await here.collect('pear', 'fig', 'plum').then(() => here.sync());
    await Promise.all([here.reword('apple', 'maple'), here.erase('fig')]);
    for (const minute of [1, 2, 3]) {
      await here.sync();
      writeAsOldVersion(
        { id: 'apple', text: 'apple' },
        { id: 'pear', text: `pear ${minute}`, original: 'pear', editedAt: at(minute) },
        { id: 'fig', text: 'fig' },
        { id: 'plum', text: 'plum', deletedAt: at(1) },
        { id: 'duplicate', text: 'maple', original: 'apple', editedAt: at(1) },
      );
    }
    await here.sync();
    expect(await here.items()).toMatchObject([
      { text: 'maple', chatTitle: 'Fruit' },
      { text: 'pear 3' },
      { text: 'plum', deletedAt: 60_000 },
    ]);
    expect((await here.folder.read(MARKDOWN)).match(/^\w.*/gm)).toEqual(['maple', 'pear 3']);
  });
});
