import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import {
  axeViolations,
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  useApp,
} from './support/index.ts';
import { openOptions } from './support/options.ts';
import { findSurface, openInTab, openPopup, readBadge } from './support/surfaces.ts';

const app = useApp();
const badgeText = async () => (await readBadge(app)).text;

it.each(sample(['shell', 'hub'] as const))('picks a mode and inserts a template on %s', async (layout) => {
  await app.setSettings({ ownTemplates: [{ name: 'Bug', text: 'Seen: ' }] });
  const chat = await openReady(app, layout);
  const popup = await openPopup(app, chat);
  await popup.click('Antidrift');
  await expect.poll(() => popup.text()).toContain('Antidrift goes with your next message');
  await expect
    .poll(() => popup.text('.tool-grid'))
    .toMatch(/^Collect \S+1 Cheat \S+2 Loop \S+3 New Chat \S+4 Bug$/);
  expect(await axeViolations(popup.page)).toEqual([]);
  // Browsers cut a popup off at this height.
  expect(await popup.page.$eval('.popup', ({ scrollHeight }) => scrollHeight)).toBeLessThanOrEqual(600);
  expect(await popup.page.$eval('main', (main) => main.scrollHeight - main.clientHeight)).toBe(0);
  await popup.click('Bug');
  await expect.poll(() => chat.draft()).toBe('Seen: ');
  if (!app.isFirefox) await expect.poll(() => popup.page.isClosed()).toBe(true);
  expect(await exchange(chat, 'it')).toBe(firstMessage('Seen: it', 'Mode: Antidrift'));
});

it('pauses everything or one site, and the badge says so', async () => {
  const chat = await openReady(app, 'hub');
  const popup = await openInTab(app, 'popup.html', { dark: true });
  await popup.click('Pause');
  await expect.poll(() => readBadge(app)).toMatchObject({ text: 'off', title: 'SIS Companion\nPaused' });
  await expect.poll(() => popup.text('.chat-summary')).toContain('Paused');
  expect(await axeViolations(popup.page)).toEqual([]);
  expect(await exchange(chat, 'One')).toBe('One');

  await popup.click('Resume');
  await expect.poll(() => popup.text('.chat-summary')).toContain('Off in this chat');
  await popup.click('Claude');
  await expect.poll(() => popup.text('.chat-summary')).toContain('Off on this site');
  await chat.goToNewChat();
  expect(await exchange(chat, 'Two')).toBe('Two');
  await chat.page.close();
  await expect.poll(() => popup.text()).toContain('No chat in this tab');
  expect(await badgeText()).toBe('');
  await popup.click('Pause');
  await expect.poll(badgeText).toBe('off');
});

it('the badge counts the cycles, names the mode, tells pending from active, and warns', async () => {
  const chat = await openReady(app, 'classic');
  await expect.poll(badgeText).toBe('0/3');
  await exchange(chat, 'One');
  await expect.poll(badgeText).toBe('1/3');
  app.sites.queueReply('No acknowledgement here.');
  await exchange(chat, 'Two');
  await expect.poll(badgeText).toBe('!');
  await app.stopWorker();
  expect(await exchange(chat, 'Three')).toBe(cycleMessage(3, 'Three'));
  await expect
    .poll(() => readBadge(app))
    .toMatchObject({ text: 'on', title: expect.stringContaining('Booted') });

  await (await openInTab(app, 'popup.html')).click('Code');
  await expect.poll(async () => (await readBadge(app)).title).toContain('Code pending');
  const pending = await readBadge(app);
  expect(await exchange(chat, 'Four')).toBe('Mode: Code\n\nFour');
  await expect.poll(async () => (await readBadge(app)).title).toBe('SIS Companion\nBooted · Mode: Code');
  const active = await readBadge(app);
  expect([pending.text, active.text]).toEqual(['COD', 'COD']);
  expect(active.colour).not.toEqual(pending.colour);
});

it('opens Options, which lists the keys that are set, and the other commands on request', async () => {
  const popup = await openInTab(app, 'popup.html');
  await expect.poll(() => popup.text()).toContain('No chat in this tab');
  await popup.click('Options');
  const openPaths = () =>
    app.inExtension(() => chrome.extension.getViews().map(({ location }: Window) => location.pathname));
  await expect.poll(openPaths).toContain('/options.html');
  const options = await openOptions(app);
  await expect
    .poll(() => options.text('#shortcuts'))
    .toMatch(/Template: Loop \S+3 .*New Chat \S+4 Actions with no key \(22\) Change/);
  await options.click('Actions with no key (22)');
  expect(await options.text('#shortcuts')).toMatch(/Mode: Code Not set.*Challenge the last answer Not set/);
  const declared = await app.inExtension(() => Object.keys(chrome.runtime.getManifest().commands));
  expect(declared).toContain('collect-selection');
  expect(await options.page.$$('.shortcut-list tbody tr')).toHaveLength(declared.length);
});

// Automation cannot enter Firefox's popup or sidebar; shortcuts.test.ts opens both there.
it.skipIf(isFirefox)('opens the side panel', async () => {
  const popup = await openPopup(app, await openReady(app, 'hub'));
  await popup.click('Open side panel');
  const panel = await findSurface(app, 'sidepanel.html');
  await expect.poll(() => panel.text('.chat-summary')).toContain('Claude');
});

it('the extension’s pages may not reach even the two sites', async () => {
  app.allowErrors(/Content.Security.Policy/i);
  const popup = await openInTab(app, 'popup.html');
  const outcome = await popup.page.evaluate(() =>
    fetch('https://claude.ai/new').then(
      () => 'fetched',
      () => 'refused',
    ),
  );
  expect(outcome).toBe('refused');
  expect(app.sites.requests.filter(({ host }) => host === 'claude.ai')).toEqual([]);
});
