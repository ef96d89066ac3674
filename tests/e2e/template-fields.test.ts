import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { actOnDraft } from './support/draft-actions.ts';
import { ALL_LAYOUTS, type ChatPage, exchange, openReady, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';
import { openInPagePanel } from './support/surfaces.ts';

const app = useApp();

const SELECT_ALL = process.platform === 'darwin' ? '<Meta+a>' : '<Control+a>';
const ownTemplates = [
  { name: 'Letter', text: 'To {{first name}}, {{語調:formal}}\n- \n- \nEnd: ', hasFields: true },
  { name: 'Quote', text: 'For {{whom}}:\n{{selection}}\nin {{style:brief}}', hasFields: true },
  { name: 'Old', text: 'Hi {{name}} \\{{date}}' },
];

async function open(layout: ChatPage['layout'], paused = true) {
  await app.setSettings({ ownTemplates, paused });
  const chat = await openReady(app, layout, { switches: { escapeMarkdown: false } });
  await chat.focus();
  return chat;
}

async function insert(name: string) {
  expect(await actOnDraft(app, { type: 'template', name })).toBeUndefined();
}

/** Keys in angle brackets are pressed, and the rest is typed wherever the focus is. */
async function keys(chat: ChatPage, script: string) {
  for (const [index, part] of script.split(/<(.+?)>/).entries())
    await (index % 2 ? chat.press(part) : chat.page.keyboard.type(part));
}

/** Presses Tab, and tells whether it got past the extension to the site. */
async function tabReachesSite({ page }: ChatPage) {
  const heard = await page.evaluateHandle(() => {
    const seen: string[] = [];
    document.addEventListener('keydown', ({ key }) => seen.push(key), { capture: true, once: true });
    return seen;
  });
  await page.keyboard.press('Tab');
  return (await heard.jsonValue()).includes('Tab');
}

async function sendDraft(chat: ChatPage) {
  const count = app.sites.received.length + 1;
  await chat.clickSend();
  const message = (await app.sites.waitForMessages(count)).at(-1);
  await chat.waitForReply();
  return message?.text;
}

it.each(sample(ALL_LAYOUTS, 0, 2))(
  'Tab walks the fields as they are edited, up to the last, on %s',
  async (layout) => {
    const chat = await open(layout);
    await insert('Collect');
    await keys(chat, 'Artt<Backspace><Tab>x<Tab>List<Shift+Enter>- one<Shift+Tab>Maps<Tab><Tab>it');
    expect(await tabReachesSite(chat)).toBe(true);
    expect(await sendDraft(chat)).toMatch(
      /^<< start collected item >>\nDomain: Art\nSub-Domain or Project: Maps\nTitle: List\n- one\n *Item: it\n *<< end/,
    );

    await insert('Letter');
    await keys(chat, 'Ann<Tab><Tab>one<Tab>two<Tab>bye<Shift+Tab><Shift+Tab>1');
    expect(await sendDraft(chat)).toBe('To Ann, formal\n- 1\n- two\nEnd: bye');

    await chat.type('keep {{this}} too');
    await keys(chat, '<ArrowLeft>'.repeat(4) + '<Shift+ArrowLeft>'.repeat(8));
    await insert('Quote');
    await keys(chat, 'me<Tab>verse');
    expect(await sendDraft(chat)).toBe('keep \nFor me:\n{{this}}\nin verse\n too');
  },
);

it.each(sample(['shell', 'hub'] as const))(
  'goes around a selected list, and skips a deleted field, on %s',
  async (layout) => {
    const chat = await open(layout);
    await chat.type('- one\ntwo');
    await keys(chat, SELECT_ALL);
    await insert('Quote');
    await keys(chat, 'me<Tab>verse');
    expect(await sendDraft(chat)).toMatch(/^For me:\n+- one\n- two\n+in verse$/);

    await insert('Collect');
    await keys(chat, `<Tab><Tab>${'<Backspace>'.repeat(8)}<Shift+Tab>Art<Tab><Tab>it`);
    expect(await chat.draft()).toContain('Domain: Art\nSub-Domain or Project: \nItem: it\n');
    await keys(chat, `<Shift+Tab>${SELECT_ALL}new`);
    expect(await tabReachesSite(chat)).toBe(true);
  },
);

it('leaves Tab alone outside the template, and after Escape, a send or a change of chat', async () => {
  const chat = await open('classic');
  await chat.type('above');
  await insert('New Chat');
  await keys(chat, '<ArrowUp><Home>');
  expect(await tabReachesSite(chat)).toBe(true);
  await chat.focus();
  await keys(chat, '<ArrowUp>');
  expect(await tabReachesSite(chat)).toBe(false);
  await keys(chat, '<Shift+Tab><Shift+Tab><Escape>');
  expect(await tabReachesSite(chat)).toBe(true);

  await insert('Loop');
  await sendDraft(chat);
  await chat.type('Cycle 1\nInput: ');
  expect(await tabReachesSite(chat)).toBe(true);

  await insert('Loop');
  await chat.goToNewChat();
  await chat.focus();
  expect(await tabReachesSite(chat)).toBe(true);
});

it("leaves Tab to the site's menu, to the completions and to an input method", async () => {
  const chat = await open('shell', false);
  await keys(chat, 'Template: Collect<Enter>');
  await expect.poll(() => chat.draft()).toContain('Domain: ');
  await keys(chat, '@Sea');
  await chat.page.waitForSelector('[data-composer-overlay-floating-ui]');
  expect(await tabReachesSite(chat)).toBe(true);
  await keys(chat, '<Tab>x<Shift+Enter>Mode: Co<Tab><Tab>title');
  expect(await chat.draft()).toContain('Project: x\nMode: Code\nTitle: title\n');
  // Only Chromium lets a test compose.
  if (app.isFirefox) return;
  const session = await chat.page.createCDPSession();
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  expect(await tabReachesSite(chat)).toBe(true);
});

it.each(sample(['guest', 'hub'] as const))('quotes what is selected in a reply on %s', async (layout) => {
  const chat = await open(layout);
  app.sites.queueReply({ text: 'Use {{braces}} here' });
  await exchange(chat, 'hello');
  await chat.type('mine');
  const point = await chat.page.evaluate(() => {
    const line = [...document.querySelectorAll('p')].find((p) => p.textContent === 'Use {{braces}} here');
    const box = line?.getBoundingClientRect() ?? new DOMRect();
    return { x: box.x + 10, y: box.y + box.height / 2 };
  });
  await chat.page.mouse.click(point.x, point.y, { count: 3 });
  await openInPagePanel(chat);
  await chat.clickUi('Quote');
  await expect.poll(() => chat.page.evaluate(() => String(getSelection()))).toBe('whom');
  await keys(chat, 'me<Tab>verse');
  expect(await sendDraft(chat)).toBe('mine\nFor me:\nUse {{braces}} here\nin verse');
});

it('inserts a template from 0.1 as it stands, even once edited, until its fields are turned on', async () => {
  const chat = await open('hub');
  const options = await openOptions(app, '#templates');
  expect(await options.text('#templates')).toMatch(/Old Hi .* is plain text/);
  await options.click('Actions with no key (22)');
  expect(await options.text('#shortcuts')).toMatch(/Your template 3: Old Not set Your template 4: none yet/);
  await options.click('Edit Old');
  await options.fill('Name', 'Older');
  await options.click('Save');
  await expect.poll(() => options.text('#shortcuts')).toContain('Your template 3: Older');
  await insert('Older');
  expect(await sendDraft(chat)).toBe('Hi {{name}} \\{{date}}');

  await options.click('Edit Older');
  await options.click('Fill in {{…}}');
  await options.click('Save');
  await expect.poll(() => options.text('#templates')).not.toMatch(/plain text|Save/);
  await chat.focus();
  await insert('Older');
  await keys(chat, 'Bo');
  expect(await sendDraft(chat)).toBe('Hi Bo {{date}}');
});
