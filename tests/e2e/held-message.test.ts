import { beforeEach, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { inContentScript } from './support/content-script.ts';
import { BOOTED_CHAT, type ChatPage, isFirefox, openReady, texts, useApp } from './support/index.ts';

const app = useApp();
const WORDS = 'My held question';
const stored = async () => JSON.stringify(await app.storage());
const onDisk = async () => JSON.stringify((await app.storage()).local);

beforeEach(() => app.setSettings({ bootStyle: 'handshake' }));

async function start(...options: Parameters<typeof app.openChat>): Promise<ChatPage> {
  const chat = await openReady(app, ...options);
  await chat.type(WORDS);
  await chat.clickSend();
  await app.sites.waitForMessages(1);
  return chat;
}

/** Stays in Cycle 1, in a chat that has its id. */
async function startAndStall() {
  app.sites.queueReply({ hold: true });
  const chat = await start('hub');
  await expect.poll(onDisk).toContain(WORDS);
  return { chat, path: await chat.path() };
}

it.skipIf(isShortRun)('does not return a message that went as the user left', async () => {
  const other = app.sites.seedChat('claude', BOOTED_CHAT);
  const chat = await start('hub');
  await app.sites.waitForMessages(3, 30_000);
  const path = await chat.path();
  // The page leaves in the same task as the last send, before anything can show that it went.
  await chat.page.evaluate(
    (send, link) =>
      addEventListener('click', ({ target }) => target.closest(send) && document.querySelector(link).click()),
    'button.x-send',
    `nav a[href="${other}"]`,
  );
  await app.sites.waitForMessages(4, 30_000);
  await expect.poll(() => chat.path()).toBe(other);
  await chat.goToChat(path);
  await expect.poll(() => chat.bubbles()).toContain(WORDS);
  await expect.poll(stored).not.toContain(WORDS);
  expect([await chat.draft(), texts(app).slice(3)]).toEqual(['', [WORDS]]);
});

it.skipIf(isShortRun)(
  'sends the message once when the user clicks another chat during its send',
  async () => {
    const other = app.sites.seedChat('claude', BOOTED_CHAT);
    const chat = await start('hub', { switches: { stateLagMs: 400 } });
    await app.sites.waitForMessages(3, 30_000);
    await expect.poll(() => chat.draft()).toBe(WORDS);
    await chat.goToChat(other);
    await expect.poll(stored).not.toContain(WORDS);
    expect([await chat.draft(), texts(app).slice(3)]).toEqual(['', [WORDS]]);
  },
);

it('shows the message on a page with no composer, and returns it once there is one', async () => {
  const { chat } = await startAndStall();
  app.sites.configure({ freeLimit: true });
  await chat.page.reload();
  await expect.poll(() => chat.noticeText()).toContain(WORDS);
  app.sites.configure({ freeLimit: false });
  await chat.reload();
  await expect.poll(() => chat.draft()).toBe(WORDS);
  await expect.poll(stored).not.toContain(WORDS);
});

it.skipIf(isShortRun)(
  'leaves the message to the first tab when the chat opens in a second',
  async () => {
    const { path } = await startAndStall();
    const second = await app.openChat('hub', { path });
    await expect.poll(() => second.noticeText()).toContain('in another tab');
    app.sites.release();
    // The first tab is hidden now, so its timers are slow and each message takes many seconds.
    for (const count of [2, 3, 4]) await app.sites.waitForMessages(count, 45_000);
    await expect.poll(() => second.noticeText()).toBe('');
    expect([await second.draft(), texts(app).slice(3)]).toEqual(['', [WORDS]]);
  },
  150_000,
);

it.skipIf(isShortRun)('gives the message to the second tab when the first closes', async () => {
  const { chat, path } = await startAndStall();
  const second = await app.openChat('hub', { path });
  await expect.poll(() => second.noticeText()).toContain('in another tab');
  await chat.page.close();
  await expect.poll(() => second.draft()).toBe(WORDS);
});

it.skipIf(isShortRun)('gives the message to a hidden tab only once the user looks at it', async () => {
  const { chat, path } = await startAndStall();
  const second = await app.openChat('hub', { path });
  await expect.poll(() => second.noticeText()).toContain('in another tab');
  await app.newPage();
  await chat.page.close();
  expect(await second.draft()).toBe('');
  await second.page.bringToFront();
  await expect.poll(() => second.draft()).toBe(WORDS);
});

it.skipIf(isShortRun)('keeps the message in its own chat when the tab loads another page', async () => {
  const { chat, path } = await startAndStall();
  await chat.page.goto('https://claude.ai/new');
  await expect.poll(() => chat.chipText()).toContain('Boots with');
  await expect.poll(async () => JSON.stringify((await app.storage()).session)).not.toContain(WORDS);
  expect(await chat.draft()).toBe('');
  await chat.goToChat(path);
  await expect.poll(() => chat.draft()).toBe(WORDS);
});

it.each(sample(['link', 'load']))(
  'takes an incognito chat’s message along by %s, off the disk',
  async (way) => {
    const other = app.sites.seedChat('claude', BOOTED_CHAT);
    app.sites.queueReply({ hold: true });
    const chat = await start('hub', { path: '/new?incognito' });
    await chat.page.waitForSelector(chat.selectors.reply);
    await (way === 'link' ? chat.goToChat(other) : chat.page.goto(`https://claude.ai${other}`));
    await expect.poll(() => chat.noticeText()).toContain('interrupted');
    expect(await chat.draft()).toBe(WORDS);
    expect(await onDisk()).not.toContain(WORDS);
    await expect.poll(stored).not.toContain(WORDS);
  },
);

// Firefox's automation protocol cannot reach a content script's world, where the fault has to be planted.
it.skipIf(isFirefox)('returns the message after a fault, and later sends go', async () => {
  app.allowErrors(/Planted/);
  const { chat } = await startAndStall();
  await inContentScript(
    chat,
    `const real = chrome.i18n.getMessage;
    chrome.i18n.getMessage = (key, values) => {
      if (key === 'handshakeProgress') throw new Error('Planted');
      return real(key, values);
    };`,
  );
  app.sites.release();
  await expect.poll(() => chat.noticeText()).toContain('Planted. Your message is back');
  expect(await chat.draft()).toBe(WORDS);
  await chat.clickSend();
  await expect.poll(() => texts(app)[1]).toMatch(new RegExp(`Cycle 2.*${WORDS}$`, 's'));
});
