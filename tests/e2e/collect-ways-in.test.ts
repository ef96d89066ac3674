import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { block, collectBlock, raise, storedItems, storedTexts } from './support/collected.ts';
import { MOD } from './support/draft-input.ts';
import {
  ALL_LAYOUTS,
  axeViolations,
  type ChatPage,
  exchange,
  firstMessage,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const notice = (chat: ChatPage) => expect.poll(() => chat.noticeText());

const TABLE = '| Name | Size |\n| --- | --- |\n| one | `a_b` |\n| two | 200 |';
const CODE = '```python\ndef f(x):\n\n    return x  # <b>\n```';
const REPLY = `## Plan\n\nUse **snake_case** and [docs](https://example.com/).\n\n3. third\n4. fourth\n   - inner\n\n${TABLE}\n\n${CODE}\n\nDone.`;

/** Selects from the start of one phrase to the end of another in the last reply, and lets go of Shift. */
async function selectInReply(chat: ChatPage, from: string, to: string) {
  await chat.page.evaluate(
    (selector, first, last) => {
      const walker = document.createTreeWalker(
        [...document.querySelectorAll(selector)].at(-1),
        NodeFilter.SHOW_TEXT,
      );
      const nodes: Text[] = [];
      while (walker.nextNode()) nodes.push(walker.currentNode as Text);
      const [start, end] = [first, last].map((phrase) => nodes.findLast(({ data }) => data.includes(phrase)));
      (document.activeElement as HTMLElement).blur();
      start.parentElement.scrollIntoView({ block: 'center' });
      getSelection().setBaseAndExtent(
        start,
        start.data.indexOf(first),
        end,
        end.data.indexOf(last) + last.length,
      );
    },
    chat.selectors.reply,
    from,
    to,
  );
  await chat.press('Shift');
}

async function openWithReply(...[layout, options]: Parameters<typeof app.openChat>) {
  const site = layout === 'hub' || layout === 'legacy' ? 'claude' : 'chatgpt';
  if (layout === 'guest') app.sites.configure({ chatgptLayout: layout });
  const path = app.sites.seedChat(site, [
    { role: 'user', text: 'Earlier' },
    { role: 'assistant', text: 'An earlier reply.' },
    { role: 'user', text: 'Question' },
    { role: 'assistant', text: REPLY },
  ]);
  const chat = await openReady(app, layout, { ...options, path });
  await chat.waitForReply();
  return { chat, site, url: chat.page.url() };
}

it.each(sample(ALL_LAYOUTS))(
  '%s: stores a typed Collect, a selection and a whole reply, and sends nothing',
  async (layout) => {
    const { chat, site, url } = await openWithReply(layout, { switches: { trustedTypes: layout === 'hub' } });
    const item = block('title:  Secret plan', 'DOMAIN: Work', 'Item: two  spaces, <b> & *stars*');
    await chat.insert(`Function: Collect\n${item}`);
    await chat.clickSend();
    await notice(chat).toBe('Work - Secret plan ✕ Undo Open');
    expect(await chat.draft()).toBe('');

    await selectInReply(chat, 'fourth', 'def f');
    await chat.clickUi('Collect');
    await notice(chat).toBe('Collected ✕ Undo Open');
    await selectInReply(chat, 'snake', 'case');
    await chat.clickUi('Whole reply');
    await expect.poll(() => storedTexts(app)).toHaveLength(3);

    const items = await storedItems(app);
    expect(items.map(({ text }) => text)).toEqual([
      item,
      `4. fourth\n   - inner\n\n${TABLE}\n\n\`\`\`python\ndef f\n\`\`\``,
      REPLY,
    ]);
    for (const stored of items) expect(stored).toMatchObject({ site, url, createdAt: expect.any(Number) });
    expect(texts(app)).toEqual([]);
  },
);

it('collects a selection and a whole reply when the worker has just been stopped', async () => {
  const { chat } = await openWithReply('hub');
  for (const [button, text] of [
    ['Collect', 'Use **snake**'],
    ['Whole reply', REPLY],
  ]) {
    await selectInReply(chat, 'Use', 'snake');
    await app.stopWorker();
    await chat.clickUi(button);
    await expect.poll(async () => (await storedTexts(app)).at(-1)).toBe(text);
    await notice(chat).toBe('Collected ✕ Undo Open');
  }
  expect(await storedTexts(app)).toHaveLength(2);
});

it('offers Collect under the last paragraph when a triple click has selected it', async () => {
  const chat = await openReady(app, 'shell');
  await exchange(chat, 'Hello');
  const paragraph = (await chat.page.$$(`${chat.selectors.reply} p`)).at(-1);
  await paragraph.click({ count: 3, offset: { x: 20, y: 10 } });
  const offer = await chat.page.waitForSelector(
    'sis-companion >>> [data-part=collect-selection]:not([hidden])',
  );
  const [text, button] = [await paragraph.boundingBox(), await offer.boundingBox()];
  expect(Math.abs(button.y - text.y - text.height)).toBeLessThan(20);
});

it('collects by the key and the context menu, and offers the latest reply when nothing is selected', async () => {
  const { chat } = await openWithReply('shell', { switches: { dilReplies: true, reasoning: true } });
  const last = () => expect.poll(async () => (await storedTexts(app)).at(-1));
  await raise(app, chat, 'command', 'collect-selection');
  await notice(chat).toContain('Nothing is selected');
  await chat.press('Enter');
  await last().toBe(REPLY);

  await selectInReply(chat, 'Use', 'snake');
  await chat.page.waitForSelector('sis-companion >>> [data-part=collect-selection]:not([hidden])');
  await screenshot(chat.page, 'collect-selection');
  expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
  await raise(app, chat, 'command', 'collect-selection');
  await last().toBe('Use **snake**');
  await selectInReply(chat, 'two', '200');
  await raise(app, chat, 'menu', 'collect-selection');
  await last().toMatch(/^\|.*\n\| --- \| --- \|\n\| two \| 200 \|$/);

  // The browser's own menu would stay open.
  await chat.page.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()));
  await chat.page.click(chat.selectors.reply, { button: 'right' });
  await raise(app, chat, 'menu', 'collect-reply');
  await last().toBe('An earlier reply.');
  expect(await storedTexts(app)).toHaveLength(4);
  // Updating an entry that does not exist would reject.
  await app.inExtension(() =>
    Promise.all(['collect-selection', 'collect-reply'].map((id) => chrome.contextMenus.update(id, {}))),
  );
});

describe('Enter', () => {
  it.each(sample(['hub', 'guest'] as const))(
    '%s: asks first until it has been seen to send',
    async (layout) => {
      const chat = await openReady(app, layout);
      await chat.type('Function: Collect');
      await chat.press('Enter');
      await notice(chat).toContain('Nothing to collect');
      await chat.clickUi('New line');
      await chat.type('- one');
      await chat.press('Enter');
      await notice(chat).toContain('Add this to Collected?');
      expect(await storedTexts(app)).toEqual([]);
      await chat.press('Enter');
      await notice(chat).toBe('Collected ✕ Undo Open');

      await exchange(chat, 'Hello');
      await chat.type('Function: Collect\ntwo');
      await chat.press('Enter');
      await chat.press('Enter');
      await notice(chat).toBe('Collected ✕ Undo Open');
      expect(await storedTexts(app)).toEqual(['- one', 'two']);
      expect(texts(app)).toEqual([firstMessage('Hello')]);
    },
  );

  it('stays a line break where it is known to be one', async () => {
    const chat = await openReady(app, 'shell', { switches: { enterKey: 'mod-always' } });
    // Nothing is learnt from a draft with a prefix.
    await chat.clickUi('Skip this chat');
    await chat.type('x');
    await chat.press('Enter');
    await expect.poll(async () => (await app.storage()).local['keys:chatgpt']).toBeDefined();
    await chat.press(`${MOD}+a`);
    await chat.press('Backspace');
    await chat.insert(block('Item: x'));
    await chat.press('Enter');
    await expect.poll(() => chat.draft()).toBe(`${block('Item: x')}\n`);
    expect([await storedTexts(app), texts(app)]).toEqual([[], []]);
  });
});

it('hints at a blank template, stores several blocks in order, and those of a longer message too', async () => {
  const chat = await openReady(app, 'classic');
  const blank = block('Domain:', 'Sub-Domain or Project:', 'Title:', 'Item:');
  await chat.insert(blank);
  await chat.clickSend();
  await notice(chat).toContain('Nothing to collect');
  expect(await chat.draft()).toBe(blank);

  const [a, b, c] = ['A', 'B', 'C'].map((title) => block('Domain: D', `Title: ${title}`, 'Item: words'));
  await chat.insert(`\n${a}\n${b}`);
  await chat.press('Enter');
  await notice(chat).toBe('Collected 2 items ✕ D - A D - B Undo Open');

  const longer = `Thoughts?\nFunction: Collect\n${c}`;
  await chat.insert(longer);
  await chat.press('Enter');
  await notice(chat).toBe('D - C ✕ Undo Open');
  expect([await storedTexts(app), texts(app)]).toEqual([[a, b, c], [firstMessage(longer)]]);
});

it('keeps no link from a temporary chat, and takes nothing while paused', async () => {
  const chat = await openReady(app, 'shell', {
    path: '/?temporary-chat=true',
    switches: { temporaryGetsId: true },
  });
  await exchange(chat, 'Hello');
  await expect.poll(() => chat.path()).toMatch(/^\/c\/[\w-]+\?/);
  await collectBlock(chat, 'Kept');
  await app.setSettings({ paused: true });
  await expect.poll(() => chat.chipText()).toContain('Paused');
  expect((await chat.send('Function: Collect\nx')).text).toBe('Function: Collect\nx');
  expect((await storedItems(app)).map(({ site, url }) => [site, url])).toEqual([['chatgpt', undefined]]);
});

it('keeps the address of a link in a typed Collect', async () => {
  const chat = await openReady(app, 'shell');
  await chat.type('Function: Collect\n');
  await chat.page.evaluate(() =>
    document.execCommand('insertHTML', false, 'See <a href="https://example.com/a">this</a>.'),
  );
  await chat.clickSend();
  await expect.poll(() => storedTexts(app)).toEqual(['See [this](https://example.com/a).']);
});

it('takes a quoted block with bold labels as it was typed, and confirms it by its label', async () => {
  const chat = await openReady(app, 'hub');
  const quoted = block('**Domain**: Work', '**Title**: Rule', '**Item**: x').replace(/^/gm, '> ');
  await chat.insert(quoted);
  await chat.press('Enter');
  await notice(chat).toContain('Work - Rule');
  expect(await storedTexts(app)).toEqual([quoted]);
});
