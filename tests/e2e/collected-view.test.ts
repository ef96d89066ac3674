import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import {
  block,
  chooseFile,
  collectBlock,
  exported,
  fixturePath,
  seedStore,
  storedItems,
  storedTexts,
  V1_ROWS,
} from './support/collected.ts';
import { MOD } from './support/draft-input.ts';
import { axeViolations, openReady, screenshot, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';
import { openInTab, openSidePanel, type Surface } from './support/surfaces.ts';

const app = useApp();
const NARROW = { viewport: { width: 320, height: 760 } };
const shows = (view: Surface, selector: string) => expect.poll(() => view.text(selector));
const titles = (view: Surface) => shows(view, '.collected-summary b');
const count = (view: Surface) => shows(view, '.collected-count');
const toast = (view: Surface) => shows(view, '.collected-toast span');

async function openRow(view: Surface, place: number) {
  await view.page.locator(`.collected-item:nth-child(${place}) .collected-summary`).click();
  await view.page.waitForSelector('.collected-detail');
}

async function searchFor(view: Surface, text: string) {
  await view.page.$eval('input[type=search]', (input) => {
    input.focus();
    input.select();
  });
  await view.page.keyboard.press('Backspace');
  await view.page.keyboard.type(text);
}

async function looksRight(view: Surface, name: string) {
  await screenshot(view.page, `collected-${name}`);
  expect(await axeViolations(view.page)).toEqual([]);
  expect(await view.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

it('opens a store of version 1, and searches, filters and formats it', async () => {
  await seedStore(app);
  const view = await openInTab(app, 'sidepanel.html#collected', NARROW);
  await count(view).toBe('3 items');
  await titles(view).toBe('Retry rule Crème brûlée');
  await looksRight(view, 'list');

  await searchFor(view, 'CREME BRU');
  await titles(view).toBe('Crème brûlée');
  await searchFor(view, '京駅');
  await shows(view, 'mark').toBe('京駅');
  await searchFor(view, 'windows line');
  await view.click('Clear the search and filters');
  await view.page.select('select[aria-label=Domain]', 'Cooking');
  await shows(view, 'select[aria-label^=Sub] option').toBe('All projects Desserts');
  await titles(view).toBe('Crème brûlée');

  await openRow(view, 1);
  expect(await view.text('.collected-markdown :is(strong, th, li:first-child)')).toBe(
    '150 °C Ingredient Amount Warm the cream',
  );
  expect(await view.page.$eval('.collected-actions a', ({ href }) => href)).toBe(V1_ROWS[0].url);
  await looksRight(view, 'open');
  await view.click('Raw');
  expect(await view.page.$eval('.collected-raw', ({ textContent }) => textContent)).toBe(V1_ROWS[0].text);
});

it('edits, deletes and restores, while a second window follows', async () => {
  await seedStore(app, V1_ROWS.slice(0, 1));
  const other = await openInTab(app, 'collected.html');
  const view = await openInTab(app, 'collected.html', { dark: true });
  await openRow(view, 1);
  await view.click('Edit');
  await view.page.waitForSelector('textarea');
  await view.page.keyboard.type(' Enjoy.');
  await view.page.$eval('input[name=title]', (field) => {
    field.focus();
    field.select();
  });
  await view.page.keyboard.type('Flan');
  await looksRight(view, 'edit');
  await view.click('Save');
  await titles(other).toBe('Flan');
  expect(await storedTexts(app)).toEqual([
    V1_ROWS[0].text.replace('Crème brûlée', 'Flan').replace('\n<< end', ' Enjoy.\n<< end'),
  ]);
  await view.click('Original');
  await looksRight(view, 'tab-dark');
  await view.click('Restore the original');
  await titles(other).toBe('Crème brûlée');
  await toast(view).toBe('Original restored');

  await view.click('Delete');
  await count(other).toBe('0 items');
  await toast(view).toBe('Moved to the bin');
  await view.page.keyboard.press('Enter');
  await count(other).toBe('1 item');
  expect(await storedItems(app)).toEqual([
    { ...V1_ROWS[0], changedAt: expect.any(Number), earlier: expect.any(Array) },
  ]);

  await openRow(view, 1);
  await view.click('Delete');
  await view.click('Bin (1)');
  await view.click('Delete these for good');
  await toast(view).toContain('cannot be undone');
  await looksRight(view, 'bin');
  expect(await storedItems(app)).toHaveLength(1);
  await view.click('Delete');
  await shows(view, 'h2').toBe('The bin is empty');
  expect(await storedItems(app)).toEqual([]);
});

it('adds from the form, which outlives the panel and refuses an item over 5 MB', async () => {
  let view = await openInTab(app, 'collected.html', NARROW);
  await shows(view, 'h2').toBe('Nothing collected yet');
  await looksRight(view, 'empty');
  await view.click('Add');
  await view.page.keyboard.type('Private words');
  await view.page.type('[name=domain]', 'Home');
  await view.page.type('[name=title]', 'Note');
  await expect.poll(async () => JSON.stringify((await app.storage()).session)).toContain('Note');
  await view.page.close();

  view = await openInTab(app, 'collected.html', NARROW);
  await view.click('Add');
  await expect.poll(() => view.page.$eval('textarea', ({ value }) => value)).toBe('Private words');
  await looksRight(view, 'form');
  await view.page.click('[type=submit]', { count: 2 });
  await titles(view).toBe('Note');

  await view.page.$eval('textarea', (field) => {
    // Laying out this much text would take seconds.
    field.hidden = true;
    field.value = '東'.repeat(2 ** 21);
    field.dispatchEvent(new Event('input'));
  });
  await view.click('Collect');
  await toast(view).toBe('An item can be at most 5 MB.');
  expect(await storedTexts(app)).toEqual([
    block('Domain: Home', 'Sub-Domain or Project: ', 'Title: Note', 'Item: Private words'),
  ]);
});

it('follows the chat beside it, takes its latest reply, and copies and inserts an item', async () => {
  const path = app.sites.seedChat('claude', [
    { role: 'user', text: 'Question' },
    { role: 'assistant', text: 'First half.\n\nSecond half.' },
  ]);
  const chat = await openReady(app, 'hub', { path, switches: { splitReplies: true } });
  const view = await openSidePanel(app, chat);
  await view.click('Collected');
  await collectBlock(chat, 'Typed');
  await titles(view).toBe('Typed');
  await view.click('Add');
  await view.click('Collect the latest reply');
  await count(view).toBe('2 items');
  await view.click('Close');
  await openRow(view, 1);
  await view.click('Insert');
  await expect.poll(() => chat.draft()).toBe('First half.\n\nSecond half.');
  await toast(view).toBe('Inserted into the message box');

  await view.click('Copy');
  await toast(view).toBe('Copied');
  await chat.focus();
  await chat.press(`${MOD}+a`);
  await chat.press('Backspace');
  await chat.press(`${MOD}+v`);
  await expect.poll(() => chat.draft()).toMatch(/^First half\.\s+Second half\.$/);
});

const BIRDS = [
  { text: 'Owls hunt at **night**, for 3–5 hours.', chatTitle: 'Barn owls', question: 'When do they eat?' },
  { text: '- Larks sing\n- x ** 2', question: `Which birds sing at dawn? ${'Tell me all. '.repeat(20)}` },
  { text: block('Domain: Birds', 'Title: Night owls', 'Item: - They are “safe”.') },
].map((item, index) => ({ id: `${index}`, createdAt: 0, site: 'claude', ...item }));

it.each(sample([false, true]))(
  'finds words in any order, as shown, and marks them (dark: %s)',
  async (dark) => {
    await seedStore(app, BIRDS);
    const view = await openInTab(app, 'sidepanel.html#collected', { ...NARROW, dark });
    await shows(view, '.collected-excerpt').toBe(
      '- They are “safe”. - Larks sing - x ** 2 Owls hunt at night, for 3–5 hours.',
    );
    await searchFor(view, 'night owls');
    await shows(view, 'mark').toBe('Night owls Owls night owls');
    await view.page.click('.collected-tick');
    await looksRight(view, `marks-${dark ? 'dark' : 'light'}`);
    await searchFor(view, '3-5 "at night" barn eat');
    await shows(view, 'mark').toBe('eat at night 3–5 Barn');
    await openRow(view, 1);
    await expect
      .poll(() =>
        view.page.evaluate(() => [...CSS.highlights.values()].flatMap((ranges) => [...ranges].map(String))),
      )
      .toEqual(['at night', '3–5']);
    await looksRight(view, `marks-open-${dark ? 'dark' : 'light'}`);
  },
);

it.each(sample(['hub', 'shell', 'guest'] as const))(
  '%s: ticked items are inserted, copied, exported and binned together, and inserted items stay apart',
  async (layout) => {
    await seedStore(app, BIRDS);
    const chat = await openReady(app, layout);
    await chat.type('Compare:\n- this');
    const view = await openSidePanel(app, chat);
    await view.click('Collected');
    await count(view).toBe('3 items');
    await view.page.click('.collected-tick');
    await searchFor(view, 'larks');
    await count(view).toBe('1 item');
    await view.page.click('.collected-tick');
    await shows(view, '.collected-ticked-count').toBe('2 selected, 1 of them hidden by the search');
    const both = '- Larks sing\n- x ** 2\n\n---\n\n- They are “safe”.';
    for (const times of [1, 2]) {
      await view.click('Insert');
      await expect
        .poll(async () => (await chat.draft()).split('this')[1].replace(/^\n{2,}/, ''))
        .toBe(Array(times).fill(both).join('\n\n'));
    }

    await view.page.evaluate(() => {
      navigator.clipboard.writeText = async (text) => void Object.assign(globalThis, { copied: text });
    });
    await view.click('Copy');
    await expect.poll(() => view.page.evaluate(() => globalThis.copied)).toBe(both);
    const { name, content } = await exported(view, 'Export');
    expect([name, BIRDS.map(({ text }) => content.includes(text))]).toEqual([
      'Selected items.md',
      [false, true, true],
    ]);

    await searchFor(view, '');
    await count(view).toBe('3 items');
    await view.click('Delete');
    await toast(view).toBe('Moved 2 items to the bin');
    await count(view).toBe('1 item');
    await view.click('Bin (2)');
    await count(view).toBe('2 items');
    await view.page.click('.collected-tick');
    await view.click('Select all');
    await shows(view, '.collected-ticked-count').toBe('2 selected');
    await view.click('Restore');
    await shows(view, '.collected h2').toBe('The bin is empty');
    expect(await view.text('.collected-ticked')).toBe('');
  },
);

it('shows stored markup as text: no script, request or unsafe link', async () => {
  const markup =
    '<script>document.title = "ran"</script>\n\n<img src="https://chatgpt.com/pixel" onerror="alert(1)">';
  const text = `Title: <i>T</i>\n${markup}\n\n![logo](https://chatgpt.com/logo) [a](javascript:alert(1)) [b](/options.html)\n\n${'>'.repeat(500)} deep`;
  await seedStore(app, [{ id: 'a', text, createdAt: 0 }]);
  const view = await openInTab(app, 'collected.html');
  await openRow(view, 1);
  await titles(view).toBe('<i>T</i>');
  expect(await view.text('.collected-markdown')).toContain(`${markup.replace('\n\n', ' ')} Image: logo a b`);
  const active = await view.page.$$eval('.collected-item :is(script, img, i, [href])', (nodes) =>
    nodes.map((node) => node.getAttribute('href')),
  );
  expect(active).toEqual(['https://chatgpt.com/logo']);
  expect(app.sites.requests.filter(({ host }) => host === 'chatgpt.com')).toEqual([]);
});

it('exports both formats, and imports them and a hand-kept file into an empty store', async () => {
  await seedStore(app);
  const ownModes = [{ name: 'Review', purpose: 'Find faults', rules: 'List defects only.' }];
  await app.setSettings({ ownModes });
  const options = await openOptions(app);
  await shows(options, '#backup').toMatch(
    /uninstalling the extension deletes it\. You have not exported it yet/,
  );
  const markdown = await exported(options, 'Export Collected.md');
  expect(markdown).toEqual({
    name: 'Collected.md',
    content: (await readFile(fixturePath('Collected-v1.md'), 'utf8')).replace(
      '\n',
      '\n\nThis file also holds each item’s chat link and, if it was edited, its original text, in comments that a Markdown viewer hides.\n',
    ),
  });
  const backup = await exported(options, 'Export backup');
  await shows(options, '#backup').toContain('Last exported');

  await app.reset();
  const view = await openInTab(app, 'collected.html', NARROW);
  await view.click('Backup');
  const status = () => shows(view, '.box [role=status]');
  await chooseFile(view.page, backup.name, backup.content.slice(0, -30));
  await status().toContain('Nothing was imported. The file is not valid JSON');
  await chooseFile(view.page, backup.name, backup.content);
  await status().toBe('Added 4 items. Added the backup’s settings, modes, templates and projects.');
  expect(await storedItems(app)).toEqual(V1_ROWS.map((row) => ({ ...row, seq: expect.any(Number) })));
  expect((await app.storage()).local.settings).toMatchObject({ ownModes });
  await chooseFile(view.page, markdown.name, markdown.content);
  await status().toBe('Added 0 items. Skipped 3 items already in Collected or its bin.');

  const many = Array.from({ length: 60 }, (_, index) => block(`Item: ${index}`));
  await chooseFile(view.page, 'mine.txt', `My notes\r\n${many.join('\r\n')}`);
  await status().toBe('Added 60 items. Skipped lines outside any block: 1.');
  await count(view).toBe('63 items');
  await looksRight(view, 'backup');
  await view.click('Show more');
  await titles(view).toBe('Retry rule Crème brûlée');
});
