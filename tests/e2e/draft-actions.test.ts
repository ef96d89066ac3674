import { describe, expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES } from '../../lib/protocol/commands/templates.ts';
import { sample } from '../scope.ts';
import { actOnDraft } from './support/draft-actions.ts';
import { ALL_LAYOUTS, type ChatPage, useApp } from './support/index.ts';

const app = useApp();
const template = (name: string) => BUILT_IN_TEMPLATES.find((entry) => entry.name === name)?.text ?? '';

const AWKWARD =
  '- one\n\n\n1. two  spaces \n\ttab\n    indented\n```js\n<b>&amp;</b> **x** 😀\n```\n> quote\n# end';
const LONG = Array.from({ length: 600 }, (_, line) => `- line ${line} of a long  item `).join('\n');

async function sendDraft(chat: ChatPage) {
  const count = app.sites.received.length + 1;
  await chat.clickSend();
  const message = (await app.sites.waitForMessages(count)).at(-1);
  await chat.waitForReply();
  return message;
}

describe.each(sample(ALL_LAYOUTS))('%s', (layout) => {
  it('inserts templates, wrappers and any text exactly where the caret was left', async () => {
    await app.setSettings({ paused: true });
    const chat = await app.openChat(layout);
    await expect.poll(() => chat.chipText()).toContain('Paused');

    await chat.type('beforeafter');
    for (const _ of 'after') await chat.press('ArrowLeft');
    await chat.page.mouse.click(400, 70);
    expect(await actOnDraft(app, { type: 'template', name: 'Loop' })).toBeUndefined();
    await chat.type('idea');
    expect((await sendDraft(chat))?.text).toBe(
      `before\n${template('Loop').replace('Input: ', 'Input: idea')}\nafter`,
    );

    await chat.type('()');
    await chat.press('ArrowLeft');
    expect(await actOnDraft(app, { type: 'insert', text: AWKWARD })).toBeUndefined();
    expect(await actOnDraft(app, { type: 'insert', text: `\r\n${LONG}\r\n` })).toBeUndefined();
    await chat.type('!');
    expect((await sendDraft(chat))?.text).toBe(`(${AWKWARD}\n${LONG}\n!)`);

    await chat.type('say this');
    for (const _ of 'this') await chat.press('Shift+ArrowLeft');
    await chat.page.mouse.click(400, 70);
    expect(await actOnDraft(app, { type: 'wrap', wrapper: 'commentary' })).toBeUndefined();
    expect(await actOnDraft(app, { type: 'wrap', wrapper: 'ignore' })).toBeUndefined();
    expect((await sendDraft(chat))?.text).toBe(
      'say -[ \n-{x IGNORE BLOCK x}-\nthis\n-{x END IGNORE x}-\n ]-',
    );
  });
});

it.each(sample(['shell', 'hub'] as const, 1))('keeps a typed list and fence whole on %s', async (layout) => {
  await app.setSettings({ paused: true });
  const chat = await app.openChat(layout, { switches: { escapeMarkdown: false } });
  await expect.poll(() => chat.chipText()).toContain('Paused');

  await chat.type('- one\ntwo');
  for (const _ of 'two') await chat.press('Shift+ArrowLeft');
  expect(await actOnDraft(app, { type: 'wrap', wrapper: 'commentary' })).toBeUndefined();
  expect(await actOnDraft(app, { type: 'template', name: 'Collect' })).toBeUndefined();
  await chat.type('Art');
  expect((await sendDraft(chat))?.text).toBe(
    `- one\n- -[ two ]-\n${template('Collect').replace('Domain: ', 'Domain: Art')}`,
  );

  await chat.type('```\ncode');
  expect(await actOnDraft(app, { type: 'template', name: 'New Chat' })).toBeUndefined();
  await chat.type('Plan');
  expect((await sendDraft(chat))?.text).toBe(
    `\`\`\`\ncode\n${template('New Chat').replace('""', '"Plan"')}\n\`\`\``,
  );
});
