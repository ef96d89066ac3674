import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { seedStore } from './support/collected.ts';
import { type ChatPage, openReady, useApp } from './support/index.ts';
import { openInTab, openSidePanel, type Surface } from './support/surfaces.ts';

const app = useApp();
const TOAST = '.collected-toast';

/** Starts an edit of the draft, and holds back the chat's answer to the panel. The result lets it through. */
async function startSlowly(panel: Surface, label: string) {
  await panel.page.evaluate(() => {
    const { tabs } = globalThis.browser ?? chrome;
    const { sendMessage } = tabs;
    tabs.sendMessage = async (...args) => {
      if (args[1].type !== 'draft:act') return sendMessage(...args);
      tabs.sendMessage = sendMessage;
      const answer = await sendMessage(...args);
      await new Promise((resolve) => {
        globalThis.letAnswerThrough = resolve;
      });
      return answer;
    };
  });
  await panel.click(label);
  await expect.poll(() => panel.page.evaluate(() => 'letAnswerThrough' in globalThis)).toBe(true);
  return () =>
    panel.page.evaluate(async () => {
      globalThis.letAnswerThrough();
      // The answer is handled and drawn before the next task.
      await new Promise((resolve) => setTimeout(resolve));
    });
}

async function openItem(chat: ChatPage) {
  await seedStore(app, [{ id: 'a', text: 'Kept words', createdAt: 0 }]);
  const panel = await openSidePanel(app, chat);
  await panel.click('Collected');
  await panel.page.locator('.collected-summary').click();
  return panel;
}

it.each(
  sample([
    ['Copy', /^Copied/],
    ['Delete', /Undo/],
  ]),
)('keeps what %s said when an earlier Insert ends after it', async (label, said) => {
  const chat = await openReady(app, 'hub');
  const panel = await openItem(chat);
  const finishInsert = await startSlowly(panel, 'Insert');
  await panel.click(label);
  await expect.poll(() => panel.text(TOAST)).toMatch(said);
  await finishInsert();
  expect(await panel.text(TOAST)).toMatch(said);
  expect(await chat.draft()).toBe('Kept words');
});

it('confirms a slow Insert that nothing has overtaken', async () => {
  const panel = await openItem(await openReady(app, 'hub'));
  const finishInsert = await startSlowly(panel, 'Insert');
  await finishInsert();
  expect(await panel.text(TOAST)).toMatch(/^Inserted/);
});

it('keeps an error in the chat view when an earlier action succeeds after it', async () => {
  await app.setSettings({ bootStyle: 'handshake' });
  app.sites.queueReply({ hold: true });
  const chat = await openReady(app, 'hub');
  const panel = await openInTab(app, 'sidepanel.html');
  const finishTemplate = await startSlowly(panel, 'Loop');
  await chat.clickSend();
  await expect.poll(() => panel.text('.chat-summary')).toContain('Cycle 1 sent');
  await panel.click('Loop');
  await expect.poll(() => panel.text('[role=alert]')).toMatch(/message/);
  await finishTemplate();
  expect(await panel.text('[role=alert]')).toMatch(/message/);
});
