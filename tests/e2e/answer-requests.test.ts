import { expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES } from '../../lib/protocol/commands/templates.ts';
import { sample } from '../scope.ts';
import { REPORT } from '../sites/server/assistant.ts';
import { underlined } from './support/ceremony.ts';
import { actOnDraft } from './support/draft-actions.ts';
import { MOD } from './support/draft-input.ts';
import { type ChatPage, exchange, openReady, screenshot, texts, useApp } from './support/index.ts';
import { openInPagePanel, openInTab } from './support/surfaces.ts';

const app = useApp();

const [, , LOOP, HEADER] = BUILT_IN_TEMPLATES.map(({ text }) => text);
const loopOn = (input: string) => `\n${LOOP.replace('Input: ', `Input: ${input}`)}`;
const afterRequest = async (chat: ChatPage) =>
  (await chat.draft()).replace(/^Work through all three cycles.*/, '');

async function clearDraft(chat: ChatPage) {
  await chat.waitUntilIdle();
  await chat.focus();
  await chat.press(process.platform === 'darwin' ? 'Meta+a' : `${MOD}+a`);
  await chat.press('Backspace');
  await expect.poll(() => chat.draft()).toBe('');
}

/** How far the draft's box is scrolled, which must be a box that has something to scroll. */
const draftScroll = (chat: ChatPage) =>
  chat.page.$eval(chat.selectors.editor, (editor) => {
    let box = editor;
    while (!/auto|scroll/.test(getComputedStyle(box).overflowY)) box = box.parentElement;
    return box.scrollHeight > box.clientHeight ? box.scrollTop : Number.NaN;
  });

it('Challenge drafts its request, unsent, from an agreement’s underline and from the panels', async () => {
  const chat = await openReady(app, 'hub');
  const further = `${'A B-tree keeps its keys in order. '.repeat(9)}\n\nYou might also look into tries.`;
  app.sites.queueReply(`ACK CYCLE: 1\nSTANCE: Terse.\n\nYou're absolutely right! ${further}`);
  await exchange(chat, 'No, it is sorted.');
  await expect.poll(() => underlined(chat)).toEqual([expect.stringMatching(/^You.re absolutely right!$/)]);
  const { x, y } = await chat.page.evaluate(() =>
    ([...CSS.highlights.get('sis-finding')][0] as Range).getBoundingClientRect().toJSON(),
  );
  await chat.page.mouse.move(x + 20, y + 8);
  const button = await (
    await chat.page.waitForSelector('sis-companion >>> [data-part=finding] button')
  ).boundingBox();
  await chat.page.mouse.move(button.x + 20, button.y + 10, { steps: 12 });
  await screenshot(chat.page, 'challenge-tip');
  await chat.page.mouse.click(button.x + 20, button.y + 10);
  const quoting = /^You wrote: “You're absolutely right!” Did I give you new evidence.*stands, and why\.$/;
  await expect.poll(() => chat.draft()).toMatch(quoting);

  await clearDraft(chat);
  await (await chat.page.$('sis-findings >>> [role=button]')).focus();
  await chat.press('Enter');
  await expect.poll(() => chat.draft()).toMatch(quoting);

  await clearDraft(chat);
  const panel = await openInTab(app, 'sidepanel.html');
  await expect
    .poll(() => panel.text('.findings-card'))
    .toBe("Reflex agreement You're absolutely right! Challenge");
  await panel.click('Challenge');
  await expect.poll(() => chat.draft()).toMatch(quoting);

  await clearDraft(chat);
  await chat.type('Mine');
  await openInPagePanel(chat);
  await chat.clickUi('Challenge');
  await expect.poll(() => chat.draft()).toMatch(/^Mine\n\nDid I give you new evidence/);
  expect(texts(app)).toHaveLength(1);
});

it.each(sample(['shell', 'guest', 'hub'] as const))(
  'Run Loop takes the last answer alone or the selection, and Loop opens at its start, on %s',
  async (layout) => {
    await app.setSettings({ defaultOverlay: true });
    const chat = await openReady(app, layout, { switches: { escapeMarkdown: false } });
    expect(await actOnDraft(app, { type: 'run-loop' })).toContain('There is nothing to run Loop on');
    app.sites.queueReply(`ACK CYCLE: 1\nSTANCE: Terse.\n\nSort the keys.\n\n- Then split.\n\n${REPORT}`);
    await exchange(chat, 'How?');
    await expect.poll(() => chat.chipText()).toContain('acknowledged');
    await openInPagePanel(chat);
    await chat.clickUi('Run Loop on this');
    await expect.poll(() => afterRequest(chat)).toBe(loopOn('Sort the keys.\n\n- Then split.'));
    await chat.waitUntilIdle();
    expect(await draftScroll(chat)).toBeLessThan(20);

    await clearDraft(chat);
    await chat.page.evaluate(() => {
      (document.activeElement as HTMLElement).blur();
      getSelection().selectAllChildren(
        [...document.querySelectorAll('p')].find((p) => p.textContent === 'Sort the keys.'),
      );
    });
    expect(await actOnDraft(app, { type: 'run-loop' })).toBeUndefined();
    expect(await afterRequest(chat)).toBe(loopOn('Sort the keys.'));

    await clearDraft(chat);
    await chat.type('My idea');
    await chat.press('Shift+Home');
    expect(await actOnDraft(app, { type: 'run-loop' })).toBeUndefined();
    expect(await afterRequest(chat)).toBe(loopOn('My idea'));

    await clearDraft(chat);
    expect(await actOnDraft(app, { type: 'template', name: 'Loop' })).toBeUndefined();
    expect(await draftScroll(chat)).toBeLessThan(20);
    await chat.press('Tab');
    await chat.type('one\n- two');
    await chat.clickSend();
    const [, { text }] = await app.sites.waitForMessages(2);
    expect(text).toMatch(/because:\n- one\n+- two\n+What will work instead:\n- \nOutput: \n/);
  },
);

it('offers the mode that a sent New Chat header names, unless it is active', async () => {
  const chat = await openReady(app, 'classic');
  const header = HEADER.replace('Default', 'Code');
  await chat.insert(header);
  await exchange(chat, '\nOne');
  await expect.poll(() => chat.noticeText()).toContain('Your header names Code mode');
  await chat.clickUi('Switch to Code');
  await chat.insert(header);
  expect(await exchange(chat, '\nTwo')).toContain(`\nMode: Code\n\n${header}`);
  expect(await chat.noticeText()).toBe('');
});
