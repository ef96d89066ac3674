import { describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import {
  axeViolations,
  BOOTED_CHAT,
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  texts,
  useApp,
} from './support/index.ts';
import { openInTab, openSidePanel, type Surface } from './support/surfaces.ts';

const app = useApp();
const summary = (panel: Surface) => () => panel.text('.chat-summary');
const cycles = (panel: Surface) => () => panel.text('.boot-cycles');
const mode = (panel: Surface, state: string) => () => panel.text(`.mode[data-state=${state}] label`);

describe.each(sample(['shell', 'hub'] as const, 1))('on %s', (layout) => {
  it('follows the boot, and its picks ride along once', async () => {
    const chat = await openReady(app, layout);
    const panel = await openSidePanel(app, chat);
    await panel.click('Code');
    await expect.poll(mode(panel, 'pending')).toBe('Code');
    const repliesTop = () => panel.page.$eval('.reply-reports', (card) => (card as HTMLElement).offsetTop);
    const topAtFirst = await repliesTop();
    expect(await cycles(panel)()).toBe('1 Rebase Pending 2 Validation Pending 3 Audit Pending');
    expect(await exchange(chat, 'One')).toBe(firstMessage('One', 'Mode: Code'));
    await expect.poll(summary(panel)).toContain('Cycle 1 acknowledged');
    await expect.poll(mode(panel, 'active')).toBe('Code');

    await panel.click('Focus');
    await expect.poll(mode(panel, 'pending')).toBe('Focus');
    await panel.click('Code');
    await expect.poll(mode(panel, 'pending')).toBe('');
    await panel.click('Report');
    await expect.poll(() => panel.text('.report-switch')).toContain('Starts with your next message. Pending');
    app.sites.queueReply({ hold: true });
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two', 'Overlay: Report'));
    await expect.poll(cycles(panel)).toBe('1 Rebase Acknowledged 2 Validation Sent 3 Audit Pending');
    const bars = await panel.page.$$eval('.boot-cycles li', (items) =>
      items.map((item) => getComputedStyle(item, '::before').backgroundColor),
    );
    expect(new Set(bars).size).toBe(3);
    app.sites.release();
    await chat.waitForReply();

    expect(await exchange(chat, 'Three')).toBe(cycleMessage(3, 'Three'));
    await expect.poll(summary(panel)).toMatch(/^Booted/);
    expect(await repliesTop()).toBe(topAtFirst);
    await panel.click('Cycles');
    await panel.click('Cycle 3 audit');
    await expect
      .poll(summary(panel))
      .toMatch(/^Booted.*Neutral, precise, bounded.*literal.*Host safety policy/);
    expect(await axeViolations(panel.page)).toEqual([]);

    await panel.click('Boot again');
    await expect.poll(summary(panel)).toContain('Boots with your message');
    expect(await exchange(chat, 'Four')).toBe(firstMessage('Four'));
  });

  it('skips and boots a chat, wraps the selection, shows the state, and offers own modes and templates', async () => {
    await app.setSettings({
      ownModes: [{ name: 'Legal', purpose: 'Finds <b>risk</b>.', rules: 'Cite the clause.' }],
      ownTemplates: [{ name: 'Bug', text: 'Seen: ' }],
    });
    const chat = await openReady(app, layout);
    const panel = await openSidePanel(app, chat);
    await panel.click('Skip this chat');
    await expect.poll(summary(panel)).toContain('Skipped');
    await panel.click('Bug');
    await expect.poll(() => chat.draft()).toBe('Seen: ');
    await chat.type('this');
    await expect.poll(() => chat.draft()).toBe('Seen: this');
    for (const _ of 'this') await chat.press('Shift+ArrowLeft');
    await panel.click('Wrap selection as…');
    await panel.click('Commentary');
    await expect.poll(() => chat.draft()).toBe('Seen: -[ this ]-');
    await expect.poll(() => chat.page.evaluate(() => String(getSelection()))).toBe('this');
    await chat.clickSend();
    await expect.poll(() => texts(app)).toEqual(['Seen: -[ this ]-']);
    await chat.waitForReply();

    await panel.click('Boot this chat');
    await expect.poll(summary(panel)).toContain('Your next message carries');
    await panel.click('Legal');
    await expect.poll(() => panel.text('.mode[data-state=pending]')).toBe('Legal Pending Finds <b>risk</b>.');
    await panel.click('Show mode and overlay');
    await expect.poll(() => chat.noticeText()).toContain('Mode: Legal');
    expect(await exchange(chat, 'Now')).toMatch(
      /^Topic: Now\n.*SIS protocol begins.*Cite the clause\..*Mode: Legal\n\nNow$/s,
    );
  });
});

it('follows the tab and the chat in front, and says what it is for elsewhere', async () => {
  const path = app.sites.seedChat('claude', BOOTED_CHAT);
  const first = await openReady(app, 'shell');
  const panel = await openSidePanel(app, first);
  await expect.poll(summary(panel)).toMatch(/^Boots with.*ChatGPT$/);
  const second = await openReady(app, 'hub', { path });
  await expect.poll(summary(panel)).toMatch(/^Booted.*Claude$/);
  await second.goToNewChat();
  await expect.poll(summary(panel)).toMatch(/^Boots with.*Claude$/);
  await panel.click('Writer');
  await expect.poll(() => second.chipText()).toContain('Writer pending');
  expect(await first.chipText()).not.toContain('Writer');

  await second.page.goto('https://claude.ai/code');
  await expect.poll(() => panel.text()).toContain('This Claude page is not a chat');
  await second.page.close();
  await first.page.bringToFront();
  await expect.poll(summary(panel)).toContain('ChatGPT');
  await first.page.goto('data:text/html,Elsewhere');
  await expect.poll(() => panel.text()).toContain('No chat in this tab');
  expect(await panel.page.$$eval('.no-chat a', (links) => links.map(({ href }) => href))).toEqual([
    'https://chatgpt.com/',
    'https://claude.ai/',
  ]);
  expect(await axeViolations(panel.page)).toEqual([]);
});

it.skipIf(isShortRun)(
  'cancels a handshake, says why a template must wait, and shows a partial boot',
  async () => {
    await app.setSettings({ bootStyle: 'handshake' });
    app.sites.queueReply({ hold: true });
    const chat = await openReady(app, 'hub');
    const panel = await openSidePanel(app, chat);
    await chat.type('Mine');
    await chat.clickSend();
    await expect.poll(summary(panel)).toMatch(/Cycle 1 sent.*handshake is running/);
    await panel.click('Loop');
    await expect.poll(() => panel.text('[role=alert]')).toMatch(/message/);
    await panel.click('Cancel handshake');
    await chat.page.bringToFront();
    await expect.poll(() => chat.noticeText()).toContain('Handshake cancelled');
    expect(await chat.draft()).toBe('Mine');
    app.sites.release();
    await chat.waitForReply();

    app.sites.queueReply('Bootloader partially applied');
    await chat.clickSend();
    await expect.poll(summary(panel)).toMatch(/^Bootloader partially applied.*Boot again/);
    expect(await cycles(panel)()).toBe('1 Rebase Acknowledged 2 Validation Partial 3 Audit Not run');
    expect(texts(app).slice(1)).toEqual([cycleMessage(2, 'Mine')]);
  },
);

it('works in a tab of its own, by keyboard alone, in the dark at Firefox’s 240 px', async () => {
  const chat = await openReady(app, 'guest');
  const panel = await openInTab(app, 'sidepanel.html', { dark: true, viewport: { width: 240, height: 600 } });
  const { keyboard } = panel.page;
  await expect.poll(summary(panel)).toContain('ChatGPT');
  await panel.page.focus('[role=tab]');
  await keyboard.press('ArrowRight');
  await expect.poll(() => panel.text('[aria-selected=true]')).toBe('Collected');
  await keyboard.press('ArrowLeft');
  await expect.poll(() => panel.text('[aria-selected=true]')).toBe('Chat');
  // Past Options and Skip, to the modes.
  for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'Space'] as const) {
    await keyboard.press(key);
  }
  await expect.poll(() => panel.text('.report-switch')).toContain('Pending');
  expect(await axeViolations(panel.page)).toEqual([]);
  expect(await exchange(chat, 'Go')).toBe(firstMessage('Go', 'Mode: Writer', 'Overlay: Report'));
  await panel.page.bringToFront();
  await expect.poll(cycles(panel)).toContain('Acknowledged');
  const overflowing = await panel.page.$$eval('html, .boot-cycles li', (all) =>
    all.filter((box) => box.scrollWidth > box.clientWidth).map(({ outerHTML }) => outerHTML.slice(0, 80)),
  );
  expect(overflowing).toEqual([]);
});

// Firefox gives access back only through a prompt of its own.
it.skipIf(isFirefox)(
  'says when site access is withdrawn, and reconnects a tab without a reload',
  async () => {
    const settings = await app.browser.newPage();
    await settings.goto('chrome://extensions');
    const setAccess = (hostAccess: string) =>
      settings.evaluate((update) => chrome.developerPrivate.updateExtensionConfiguration(update), {
        extensionId: new URL(app.extensionUrl('')).host,
        hostAccess,
      });
    const panel = await openInTab(app, 'sidepanel.html');
    await setAccess('ON_CLICK');
    const chat = await app.openChat('hub');
    await chat.type('Kept');
    await expect.poll(() => panel.text()).toContain('No access to ChatGPT or Claude');
    await setAccess('ON_ALL_SITES');
    await expect.poll(() => panel.text()).toContain('This Claude tab is not answering');
    await panel.click('Reconnect');
    await expect.poll(summary(panel)).toContain('Boots with your message');
    expect(await exchange(chat, '!')).toBe(firstMessage('Kept!'));
  },
);

it.skipIf(isShortRun)(
  'is closed between tests, so that none inherits the view that another left',
  async () => {
    const left = await openSidePanel(app, await openReady(app, 'hub'));
    await left.click('Collected');
    await app.reset();
    const panel = await openSidePanel(app, await openReady(app, 'hub'));
    await expect.poll(() => panel.text('[aria-selected=true]')).toBe('Chat');
  },
);
