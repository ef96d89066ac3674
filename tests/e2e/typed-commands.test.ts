import { describe, expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES } from '../../lib/protocol/commands/templates.ts';
import { isShortRun, sample } from '../scope.ts';
import { MOD } from './support/draft-input.ts';
import { readUiPart } from './support/in-page.ts';
import {
  ALL_LAYOUTS,
  axeViolations,
  type ChatPage,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const template = (name: string) => BUILT_IN_TEMPLATES.find((entry) => entry.name === name)?.text ?? '';
const completions = (chat: ChatPage) => chat.page.evaluate(readUiPart, 'completions');
const advice = (chat: ChatPage) => chat.page.evaluate(readUiPart, 'advice');

async function enter(chat: ChatPage, command: string) {
  await chat.type(command);
  await chat.press('Enter');
}

async function clear(chat: ChatPage) {
  await chat.focus();
  await chat.press(`${MOD}+a`);
  await chat.press('Backspace');
  await expect.poll(() => chat.draft()).toBe('');
}

async function sendDraft(chat: ChatPage) {
  const count = app.sites.received.length + 1;
  await chat.press('Enter');
  const text = (await app.sites.waitForMessages(count)).at(-1)?.text;
  await expect.poll(async () => (await chat.bubbles()).length).toBe(count);
  await chat.waitForReply();
  return text;
}

describe.each(sample(ALL_LAYOUTS, 3))('%s', (layout) => {
  it('answers local commands unsent, completes others, and sends a draft that it warns about', async () => {
    const chat = await openReady(app, layout);
    await enter(chat, 'template:new chat');
    await chat.type('Plan');
    await expect.poll(() => chat.draft()).toBe(template('New Chat').replace('""', '"Plan"'));
    await clear(chat);

    await chat.type('Template: Cheat');
    await chat.clickSend();
    await expect.poll(() => chat.noticeText()).toContain('- Exit with: Overlay: Report Exit');
    expect(await chat.draft()).toBe('');
    await chat.clickUi('Insert');
    await expect.poll(() => chat.draft()).toBe(template('Cheat'));
    await clear(chat);

    await chat.type('Template: lo');
    await expect.poll(() => completions(chat)).toContain('Template: Loop');
    await chat.press('Tab');
    await chat.press('Enter');
    await chat.type('idea');
    const loop = template('Loop').replace('Input: ', 'Input: idea');
    await expect.poll(() => chat.draft()).toBe(loop);
    expect(texts(app)).toEqual([]);
    // Claude trims the end of a message.
    expect((await sendDraft(chat))?.trimEnd()).toBe(firstMessage(loop).trimEnd());

    await chat.type('Hi\nmode: c');
    await expect.poll(() => completions(chat)).toMatch(/^Mode: Creative Mode: Code Tab/);
    await chat.press('ArrowDown');
    await chat.press('Enter');
    await chat.type('\nMode: Focu\n-{ go');
    await expect.poll(() => advice(chat)).toMatch(/Did you mean Mode: Focus\?.*Line 4: -\{ is never closed/);
    expect(await sendDraft(chat)).toBe(cycleMessage(2, 'Hi\nMode: Code\nMode: Focu\n-{ go'));
    await expect.poll(() => advice(chat)).toBe('');

    await enter(chat, 'Function: Show');
    await expect.poll(() => chat.noticeText()).toContain('Mode: Code Overlay: none');
    await chat.press('Escape');
    await expect.poll(() => chat.noticeText()).toBe('');
    expect(await chat.draft()).toBe('');
    expect(texts(app)).toHaveLength(2);
  });
});

it.skipIf(isShortRun).each(sample(['shell', 'guest', 'hub'] as const))(
  'leaves typed lists and fences alone on %s',
  async (layout) => {
    const chat = await openReady(app, layout);
    await chat.type('Mode:');
    await expect.poll(() => completions(chat)).toContain('Mode: Default');
    await clear(chat);

    await chat.type('iiCAUTION!!\n```\n-{ a\nMode: Cod');
    await expect.poll(() => advice(chat)).toMatch(/^Line 1: iiCAUTION!! belongs inside a wrapper. ✕ You/);
    expect(await completions(chat)).toBe('');
    await chat.clickSend();
    await app.sites.waitForMessages(1);
    await expect.poll(() => chat.bubbles()).toHaveLength(1);
    await chat.waitForReply();

    await chat.type('- Template: Loop');
    await chat.clickSend();
    expect((await app.sites.waitForMessages(2))[1]?.text).toMatch(/\n- Template: Loop$/);
    await expect.poll(() => chat.bubbles()).toHaveLength(2);
    await chat.waitForReply();
  },
);

it('takes no key from prose, and sends a command inside a longer message as typed', async () => {
  const chat = await openReady(app, 'classic');
  await chat.type('Explain this\nFunction:');
  await expect.poll(() => completions(chat)).toContain('Function: Show');
  expect(await sendDraft(chat)).toBe(firstMessage('Explain this\nFunction:'));
  expect(await exchange(chat, 'Template: Loop\nfor my essay')).toBe(
    cycleMessage(2, 'Template: Loop\nfor my essay'),
  );

  await chat.type('Function:');
  await expect.poll(() => completions(chat)).toContain('Function: Show');
  await chat.press('Escape');
  await chat.type(' s');
  await chat.press('Tab');
  expect(await chat.page.$eval(chat.selectors.editor, (editor) => editor.matches(':focus'))).toBe(false);
  expect(await chat.draft()).toBe('Function: s');
  await clear(chat);

  expect(await exchange(chat, 'Mode: Cod')).toBe(cycleMessage(3, 'Mode: Cod'));
  await expect.poll(() => chat.noticeText()).toContain('“Mode: Cod” went as ordinary text');
  expect(await chat.chipText()).not.toContain('Code');
});

it('treats the user’s own modes and templates as built-in ones, and does nothing while paused', async () => {
  await app.setSettings({
    ownModes: [{ name: 'Legal Review', purpose: '', rules: 'Cite the statute.' }],
    ownTemplates: [
      { name: 'Standup', text: 'Done:\nNext:' },
      { name: 'Blank', text: '' },
    ],
  });
  const chat = await openReady(app, 'hub');
  await chat.type('Template: st');
  await chat.press('Tab');
  await expect.poll(() => chat.draft()).toBe('Template: Standup');
  await chat.press('Enter');
  await chat.type(' tests');
  await expect.poll(() => chat.draft()).toBe('Done: tests\nNext:');
  await clear(chat);

  await enter(chat, 'Template: Blank');
  await expect.poll(() => chat.noticeText()).toContain('There is no text to insert.');
  expect(await chat.draft()).toBe('Template: Blank');
  await clear(chat);

  await chat.type('Mode: Legl Review\nHi');
  await chat.clickUi('Use Mode: Legal Review');
  await expect.poll(() => chat.draft()).toBe('Mode: Legal Review\nHi');
  await expect.poll(() => advice(chat)).toBe('');
  await clear(chat);

  await enter(chat, 'Template: Cheat');
  await chat.clickUi('Copy');
  await expect.poll(() => chat.noticeText()).toContain('Copied');
  await chat.focus();
  await chat.press(`${MOD}+v`);
  await expect
    .poll(() => chat.draft())
    .toMatch(/Focus\n- Mode: Legal Review\n.*Chat\n- Template: Standup\n/s);
  await clear(chat);

  await app.setSettings({ paused: true });
  await expect.poll(() => chat.chipText()).toContain('Paused');
  expect(await exchange(chat, 'Function: Show')).toBe('Function: Show');
});

it('lets Enter break the line where it is known to', async () => {
  const chat = await openReady(app, 'shell', { switches: { enterKey: 'mod-always' } });
  // Nothing is learnt from a draft with a prefix.
  await chat.clickUi('Skip this chat');
  await enter(chat, 'Hi');
  await expect.poll(async () => (await app.storage()).local['keys:chatgpt']).toBeDefined();
  await clear(chat);
  await enter(chat, 'Template: Collect');
  await expect.poll(() => chat.draft()).toBe('Template: Collect\n');
  await chat.press('Control+Enter');
  await expect.poll(() => chat.draft()).toBe(template('Collect'));
  expect(texts(app)).toEqual([]);
});

it.each(
  sample(
    [
      ['light', 'shell', { viewport: { width: 1100, height: 720 } }],
      ['dark-narrow', 'hub', { dark: true, viewport: { width: 320, height: 640 } }],
    ] as const,
    1,
  ),
)('draws accessible cards (%s)', async (name, layout, options) => {
  const chat = await openReady(app, layout, options);
  async function check(card: string) {
    expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
    await screenshot(chat.page, `commands-${card}-${name}`);
  }
  await chat.type('Mode:');
  await expect.poll(() => completions(chat)).toContain('Mode: Focus');
  await chat.press('ArrowDown');
  await check('completions');
  await clear(chat);

  await chat.type('-{> be brief }-\nMode: Cod');
  await expect.poll(() => advice(chat)).toContain('It needs <}-');
  await check('advice');
  await clear(chat);

  await chat.type('Template: Cheat');
  await chat.clickSend();
  await expect.poll(() => chat.noticeText()).toContain('MODES');
  await expect.poll(() => advice(chat)).toBe('');
  await check('cheat');
});
