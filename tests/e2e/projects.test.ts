import { expect, it } from 'vitest';
import { isShortRun } from '../scope.ts';
import { axeViolations } from './support/axe.ts';
import { type ChatPage, exchange, firstMessage, openReady, useApp } from './support/index.ts';
import { openOptions, storedSettings } from './support/options.ts';
import { openInPagePanel, openPopup, openSidePanel } from './support/surfaces.ts';

const app = useApp();

const CLAUDE_PROJECT = '/project/0199aa00-1111-2222-3333-444455556666';
const TAXES = { site: 'chatgpt', id: '67ab12', name: 'Taxes', mode: 'Legal', overlay: false, skip: false };

/** As the site's own links do: without loading the page. */
async function goTo(chat: ChatPage, path: string) {
  await chat.page.evaluate((to) => {
    history.pushState(null, '', to);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
  await chat.waitForEditor();
}

it("starts a ChatGPT project's new chats in its mode and overlay, whatever its slug, and no others", async () => {
  const chat = await openReady(app, 'shell', { path: '/g/g-p-67ab12-tax-year/project' });
  await openInPagePanel(chat);
  await chat.clickUi('Code');
  await chat.clickUi('Report');
  await expect.poll(() => chat.chipText()).toContain('Code pending Report pending');
  await chat.clickUi('Use for this project');
  await expect.poll(() => chat.panelText()).toContain('Project: Code, Report');
  await chat.goToNewChat();
  await expect.poll(() => chat.chipText()).not.toContain('Code');
  expect(await exchange(chat, 'outside')).toBe(firstMessage('outside'));

  await goTo(chat, '/g/g-p-67ab12/project');
  expect(await exchange(chat, 'inside')).toBe(firstMessage('inside', 'Mode: Code', 'Overlay: Report'));
  // The chip moves until the chat has its id and the reply has been read.
  await expect.poll(() => chat.path()).toMatch(/\/c\/[\da-f-]+$/);
  await expect.poll(() => chat.chipText()).toContain('acknowledged');
  await openInPagePanel(chat);
  await chat.clickUi('Focus');
  await chat.clickUi('Use for this project');
  await expect
    .poll(async () => (await storedSettings(app)).projects)
    .toEqual([
      { site: 'chatgpt', id: '67ab12', name: 'tax year', mode: 'Focus', overlay: true, skip: false },
    ]);
});

it.skipIf(isShortRun)(
  "skips a Claude project's new chats, also after a reload, until the side panel removes that",
  async () => {
    const chat = await openReady(app, 'hub', { path: CLAUDE_PROJECT });
    const panel = await openSidePanel(app, chat);
    await panel.click('Skip this chat');
    await expect.poll(() => panel.text()).toContain('Skipped');
    await panel.click('Use for this project');
    await expect.poll(() => panel.text()).toContain('Project: Skipped');
    await chat.goToNewChat();
    await expect.poll(() => chat.chipText()).toContain('Boots with your message');

    await goTo(chat, CLAUDE_PROJECT);
    expect(await exchange(chat, 'one')).toBe('one');
    await chat.reload();
    await expect.poll(() => chat.chipText()).toContain('Skipped');
    expect(await exchange(chat, 'two')).toBe('two');

    await goTo(chat, CLAUDE_PROJECT);
    await panel.click('Remove');
    await expect.poll(() => chat.chipText()).toContain('Boots with your message');
  },
);

it.skipIf(isShortRun)(
  "fits the popup, and stores neither a pick nor the chat in a project's temporary chat",
  async () => {
    await app.setSettings({
      projects: [{ ...TAXES, mode: 'Antidrift', overlay: true }],
      ownTemplates: [{ name: 'Bug', text: 'Seen: ' }],
    });
    const before = (await app.storage()).local;
    const chat = await openReady(app, 'classic', { path: '/g/g-p-67ab12/project?temporary-chat=true' });
    const popup = await openPopup(app, chat);
    await expect.poll(() => popup.text()).toContain('Project: Antidrift, Report');
    await popup.click('Writer');
    await expect.poll(() => popup.text()).toContain('Use for this project');
    expect(await axeViolations(popup.page)).toEqual([]);
    expect(await popup.page.$eval('.popup', ({ scrollHeight }) => scrollHeight)).toBeLessThanOrEqual(600);
    expect(await popup.page.$eval('main', (main) => main.scrollHeight - main.clientHeight)).toBe(0);
    expect(await exchange(chat, 'hush')).toBe(firstMessage('hush', 'Mode: Writer', 'Overlay: Report'));
    const { 'keys:chatgpt': _, ...after } = (await app.storage()).local;
    expect(after).toEqual(before);
  },
);

it.skipIf(isShortRun)(
  'follows a mode that is renamed, deleted and restored in Options, and is removed there',
  async () => {
    await app.setSettings({
      defaultMode: 'Focus',
      ownModes: [{ name: 'Legal', purpose: '', rules: 'Cite.' }],
      projects: [TAXES],
    });
    const chat = await openReady(app, 'shell', { path: '/g/g-p-67ab12-taxes/project' });
    const options = await openOptions(app, '#projects');
    await options.click('Edit Legal');
    await options.fill('Name', 'Law');
    await options.click('Save');
    await expect.poll(() => chat.chipText()).toContain('Law pending');

    await options.click('Delete Law');
    await expect
      .poll(() => options.text('#projects'))
      .toContain('ChatGPT: Focus Your mode “Law” was deleted.');
    await expect.poll(() => chat.chipText()).toContain('Focus pending');
    await options.click('Undo');
    await expect.poll(() => chat.chipText()).toContain('Law pending');
    expect(await axeViolations(options.page)).toEqual([]);

    await options.click('Remove Taxes');
    await expect.poll(() => chat.chipText()).toContain('Focus pending');
    await options.click('Undo');
    await expect.poll(() => options.text('#projects')).toContain('Taxes ChatGPT: Law');
  },
);
