import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { LAYOUTS } from '../sites/layouts.ts';
import { REPORT } from '../sites/server/assistant.ts';
import { foldLabels, readClipboard } from './support/ceremony.ts';
import { type ChatPage, firstMessage, openReady, screenshot, useApp } from './support/index.ts';

const app = useApp();

const WORDS = 'Write to Ann.\n\nKeep 2*3 and a_b as they are.';
const MESSAGE = firstMessage(WORDS, 'Overlay: Report');
const TABLE = '| Day | Sum |\n| --- | --- |\n| Mon | 3 |';
const ANSWER = `Dear **Ann**,\n\n- one\n- two\n\n\`\`\`js\nrun();\n\`\`\`\n\n${TABLE}`;
const REPLY = `ACK CYCLE: 1\nSTANCE: Terse.\n\n${ANSWER}\n\n${REPORT}`;
const MESSAGES = [MESSAGE, REPLY, 'And then?', 'Nothing *more*.'].map((text, index) => ({
  role: index % 2 ? ('assistant' as const) : ('user' as const),
  text,
}));

async function open(layout: keyof typeof LAYOUTS, switches = {}): Promise<ChatPage> {
  const path = app.sites.seedChat(LAYOUTS[layout].site, MESSAGES);
  const chat = await openReady(app, layout, { path, switches });
  await expect.poll(() => foldLabels(chat)).toHaveLength(2);
  await expect.poll(async () => (await chat.bubbles())[0]).toContain('as they are');
  return chat;
}

const expectCopied = (chat: ChatPage, text: string) =>
  expect.poll(async () => (await readClipboard(chat)).text.trim()).toBe(text);

it.each(
  sample([
    ['shell', 'de'],
    ['hub', 'en'],
    ['classic', 'en'],
    ['guest', 'ja'],
    ['legacy', 'fr'],
  ] as const),
)(
  'the site’s Copy on %s (%s) gives what is on screen, and is left alone where nothing is folded',
  async (layout, language) => {
    const chat = await open(layout, { language });
    const { copyButton } = chat.selectors;
    await chat.click(copyButton, 1);
    await expect.poll(() => chat.noticeText()).toContain('Copied the answer');
    await screenshot(chat.page, `copied-${layout}`);
    const { text, html } = await readClipboard(chat);
    expect(text).toBe(ANSWER);
    expect(html).toMatch(/<strong[^>]*>Ann<\/strong>.*<li[^>]*>one.*<table/s);
    expect(html).not.toMatch(/ACK|Overlay/);
    await chat.clickUi('Copy everything');
    await expectCopied(chat, REPLY);

    await chat.click(copyButton, 0);
    await expectCopied(chat, WORDS);
    await chat.clickUi('Copy everything');
    await expectCopied(chat, MESSAGE);

    await chat.click('.x-reply .x-code button');
    await expectCopied(chat, 'run();');
    await chat.click('.x-reply :is(table, [data-assistant-markdown-table-scroller]) + * button');
    await expectCopied(chat, TABLE);
    await chat.click(copyButton, 3);
    await expectCopied(chat, 'Nothing *more*.');
    expect(await chat.noticeText()).toBe('');

    await chat.page.click('[data-part=boot-fold] >>> button');
    await chat.click(copyButton, 1);
    await expect.poll(async () => (await readClipboard(chat)).text).toMatch(/^ACK CYCLE: 1.*Mon \| 3 \|$/s);
    await chat.clickUi('Dismiss');
    await chat.page.click('[data-part=report-fold] >>> button');
    await chat.click(copyButton, 1);
    await expectCopied(chat, REPLY);
    expect(
      await chat.page.$$eval('sis-ceremony >>> [data-part=copy]:not([hidden])', (all) => all.length),
    ).toBe(0);
  },
);

it('the labels offer to copy where the site’s button cannot be told, and Share says once what goes along', async () => {
  const chat = await open('legacy', { legacy2025: true });
  await chat.page.click('sis-ceremony >>> [data-part=copy]');
  await expectCopied(chat, ANSWER);
  await chat.page.click('sis-fold >>> [data-part=copy]');
  await expectCopied(chat, WORDS);
  await screenshot(chat.page, 'copy-in-labels');

  await chat.click(chat.selectors.shareButton);
  await expect.poll(() => chat.noticeText()).toContain('is shared with it');
  await screenshot(chat.page, 'share-notice');
  await chat.click('.x-dialog button');
  await chat.clickUi('Dismiss');
  await chat.click(chat.selectors.shareButton);
  await chat.page.waitForSelector('.x-dialog');
  expect(await chat.noticeText()).toBe('');

  const plain = await openReady(app, 'hub', { path: app.sites.seedChat('claude', MESSAGES.slice(2)) });
  await plain.click(plain.selectors.shareButton);
  await plain.page.waitForSelector('.x-dialog');
  expect(await plain.noticeText()).toBe('');
});
