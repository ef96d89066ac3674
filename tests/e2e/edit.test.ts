import { expect, it } from 'vitest';
import SENT_BY_01 from '../fixtures/release-0.1/sent-messages.json';
import SENT_BY_02 from '../fixtures/release-0.2/sent-messages.json';
import { isShortRun, sample } from '../scope.ts';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import { readClipboard, shownProse } from './support/ceremony.ts';
import { actOnDraft } from './support/draft-actions.ts';
import { MOD } from './support/draft-input.ts';
import { readDraft } from './support/in-page.ts';
import {
  type ChatPage,
  cycleMessage,
  firstMessage,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { isFirefox } from './support/launch-browser.ts';

const app = useApp();

const CANCEL = '.x-edit-buttons button:first-child';
const SEND = '.x-edit-buttons button:last-child';
const DOSE = 'Is 500 mg safe?';
const FIRST = firstMessage(DOSE, 'Mode: Code', 'Overlay: Report');

async function open(layout: LayoutName, questions: string[], switches = {}): Promise<ChatPage> {
  const messages = questions.flatMap((text, index) => [
    { role: 'user' as const, text },
    { role: 'assistant' as const, text: `ACK CYCLE: ${index + 1}\nSTANCE: Terse.\n\nAnswer.` },
  ]);
  const chat = await openReady(app, layout, {
    path: app.sites.seedChat(LAYOUTS[layout].site, messages),
    switches,
  });
  await expect.poll(() => chat.chipText()).toContain(`Cycle ${questions.length} acknowledged`);
  return chat;
}

const boxText = (chat: ChatPage) => chat.page.evaluate(readDraft, chat.selectors.editBox);

async function edit(chat: ChatPage, shown: string, index = 0): Promise<void> {
  await chat.click(chat.selectors.editButton, index);
  await expect.poll(() => boxText(chat)).toBe(shown);
  await chat.waitUntilIdle();
}

async function retype(chat: ChatPage, words: string): Promise<void> {
  await chat.press(`${MOD}+a`);
  await chat.page.keyboard.type(words);
}

it.each(sample(['shell', 'hub', 'classic', 'guest', 'legacy'] as const, 0, 1))(
  'an edit on %s shows only the words, and goes with a fresh topic and the cycle, mode and overlay that it had',
  async (layout) => {
    const chat = await open(layout, [FIRST, cycleMessage(2, 'Two', 'Mode: Focus')]);
    await expect.poll(() => chat.chipText()).toContain('Focus · Report');
    await chat.type('My draft');
    await edit(chat, DOSE);
    await screenshot(chat.page, `edit-${layout}`);
    // Only a rich editor remembers that the prefix was taken out.
    if (layout === 'shell') await chat.press(`${MOD}+z`);
    await chat.waitUntilIdle();
    expect(await boxText(chat)).toBe(DOSE);
    await retype(chat, 'Never mind');
    expect(await shownProse(chat)).toBe('Answer. Answer.');
    await chat.click(CANCEL);
    await expect.poll(() => chat.bubbles()).toEqual([DOSE, 'Two']);
    expect(await chat.chipText()).toContain('Cycle 2 acknowledged · Focus');

    await edit(chat, 'Two', 1);
    await chat.page.keyboard.type(' more');
    await chat.press('Control+Enter');
    await expect.poll(() => texts(app)).toEqual([cycleMessage(2, 'Two more', 'Mode: Focus')]);
    await chat.waitForReply();

    // Enter breaks the line here, the first time by way of a send that is taken back.
    await edit(chat, DOSE);
    await retype(chat, 'Is 50 mg safe?\nFor a cat\nThanks');
    await expect.poll(() => boxText(chat)).toBe('Is 50 mg safe?\nFor a cat\nThanks');
    await chat.waitUntilIdle();
    // The edit's Send is heard also when the composer was used last.
    await chat.click(chat.selectors.editor);
    await chat.click(SEND);
    const words = 'Is 50 mg safe?\nFor a cat\nThanks';
    await expect.poll(() => texts(app)[1]).toBe(firstMessage(words, 'Mode: Code', 'Overlay: Report'));
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged · Code · Report');
    await expect.poll(() => chat.bubbles()).toEqual([words]);
    expect([await chat.draft(), await chat.noticeText()]).toEqual(['My draft', '']);
  },
);

it.each(sample(['shell', 'hub'] as const))(
  'a template goes into the edit box on %s, and Enter can send',
  async (layout) => {
    await app.setSettings({ ownTemplates: [{ name: 'Brief', text: '[briefly]' }] });
    const chat = await open(layout, [FIRST], { editEnterSends: true });
    await edit(chat, DOSE);
    await chat.press('ArrowLeft');
    expect(await actOnDraft(app, { type: 'template', name: 'Brief' })).toBeUndefined();
    expect([await boxText(chat), await chat.draft()]).toEqual(['Is 500 mg safe[briefly]?', '']);
    await chat.press('Enter');
    await chat.press('Enter');
    await expect.poll(() => chat.bubbles()).toEqual(['Is 500 mg safe[briefly]?']);
    await chat.waitUntilIdle();
    expect(texts(app)).toEqual([firstMessage('Is 500 mg safe[briefly]?', 'Mode: Code', 'Overlay: Report')]);
  },
);

it.each(sample(['hub', 'shell'] as const))(
  'an edit that fails on %s keeps its words, and one that gets past us is announced',
  async (layout) => {
    app.allowErrors(/status of 500/);
    const chat = await open(layout, [FIRST]);
    app.sites.queueReply({ error: 'send', thinkMs: 200 });
    await edit(chat, DOSE);
    await retype(chat, 'Lost words');
    await chat.click(SEND);
    await expect.poll(() => chat.noticeText()).toMatch(/may not have reached.*Lost words/);
    expect(await chat.chipText()).toContain('Cycle 1 acknowledged · Code');

    await edit(chat, DOSE);
    await retype(chat, 'Bare');
    // A last button that is not Send makes us take the wrong one for it.
    await chat.page.$eval(SEND, (send) => {
      send.setAttribute('type', 'button');
      send.after(Object.assign(document.createElement('button'), { type: 'button', textContent: 'Help' }));
    });
    await chat.click('.x-edit-buttons button', 1);
    await expect.poll(() => chat.noticeText()).toContain('sent your edit without the SIS text');
  },
);

it.each(sample(['classic', 'shell'] as const))(
  'a box on %s that will not let go of the prefix stays as the site made it',
  async (layout) => {
    const chat = await open(layout, [FIRST], { rejectInsertions: true });
    await chat.click(chat.selectors.editButton);
    const afterCaret = () =>
      chat.page.$eval(chat.selectors.editBox, (box) =>
        'value' in box
          ? box.value.slice(box.selectionStart)
          : getSelection().focusNode.textContent.slice(getSelection().focusOffset),
      );
    await expect.poll(afterCaret).toBe(DOSE);
    await chat.waitUntilIdle();
    expect(await boxText(chat)).toBe(FIRST);
    await chat.click(SEND);
    await expect.poll(() => texts(app)).toEqual([FIRST]);
  },
);

it.each(
  sample([
    ['0.1', 'shell', SENT_BY_01[0]],
    ['0.2', 'shell', SENT_BY_02[0]],
    ['0.1', 'hub', SENT_BY_01[0]],
    ['0.2', 'hub', SENT_BY_02[0]],
  ] as const),
)(
  'a first message of version %s on %s is copied and edited as its words, and keeps its own protocol',
  async (_, layout, old) => {
    const chat = await open(layout, [old.text]);
    await expect.poll(() => chat.bubbles()).toEqual([old.words]);
    await chat.click(chat.selectors.copyButton);
    await expect.poll(async () => (await readClipboard(chat)).text).toBe(old.words);
    await edit(chat, old.words);
    await retype(chat, 'Is 2*3*4 in __init__?');
    await chat.click(SEND);
    const protocol = /SIS protocol begins.*SIS protocol ends/s.exec(old.text)[0];
    await expect
      .poll(() => texts(app)[0])
      .toMatch(/^Topic: Is 2\*3\*4 in __init__\?\n.*\n\nIs 2\*3\*4 in __init__\?$/s);
    expect(texts(app)[0]).toContain(protocol);
    // Its code fences make Shell draw the bubble as Markdown.
    await expect.poll(() => chat.bubbles()).toEqual(['Is 2*3*4 in __init__?']);
  },
);

// Firefox ends the script with no warning.
it.skipIf(isShortRun || isFirefox)(
  'an open edit box gets its prefix back when the extension goes',
  async () => {
    const chat = await open('hub', [FIRST]);
    await edit(chat, DOSE);
    await app.uninstall();
    try {
      await chat.page.bringToFront();
      await chat.press('Shift');
      await expect.poll(() => boxText(chat)).toBe(FIRST);
    } finally {
      await app.install();
    }
  },
);

it('an edit that opens with "Function: Collect" goes only when the user says so', async () => {
  const chat = await open('hub', [FIRST]);
  await edit(chat, DOSE);
  await retype(chat, 'Function: Collect my PIN');
  await chat.click(SEND);
  await expect.poll(() => chat.noticeText()).toContain('only the message box can collect');
  expect(texts(app)).toEqual([]);
  await chat.clickUi('Send');
  await expect
    .poll(() => texts(app))
    .toEqual([firstMessage('Function: Collect my PIN', 'Mode: Code', 'Overlay: Report')]);
});
