import { describe, expect, it } from 'vitest';
import {
  act,
  BOOTED_CHAT,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  texts,
  useApp,
} from './support/index.ts';
import { until } from './support/until.ts';

const app = useApp();
const OLD_CHAT = [
  { role: 'user' as const, text: 'An old question' },
  { role: 'assistant' as const, text: 'An old answer' },
];

describe('the protocol goes exactly once', () => {
  it.each(['shell', 'guest', 'hub'] as const)('through a failed send and its retry on %s', async (layout) => {
    app.allowErrors(/status of (429|500)/);
    app.sites.queueReply({ error: 'send' });
    const chat = await openReady(app, layout);
    await chat.send('Hello');
    await expect.poll(() => chat.noticeText()).toContain('did not take the message');
    await expect.poll(() => chat.draft()).toBe('Hello');
    expect(await exchange(chat, ' again')).toBe(firstMessage('Hello again'));
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
  });

  it('when a failed send had carried a mode', async () => {
    app.allowErrors(/status of (429|500)/);
    const chat = await openReady(app, 'classic', { path: app.sites.seedChat('chatgpt', BOOTED_CHAT) });
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    app.sites.queueReply({ error: 'rate-limit' });
    await chat.send('Hello');
    await expect.poll(() => chat.draft()).toBe('Hello');
    await expect.poll(() => chat.chipText()).toContain('Code pending');
    expect((await chat.send('!')).text).toBe('Mode: Code\n\nHello!');
  });

  it('when a restored draft already holds an older prefix', async () => {
    const stale = `SIS protocol begins\nOld text\nSIS protocol ends\n${cycleMessage(1, 'Hello', 'Mode: Focus')}`;
    const chat = await openReady(app, 'hub', { path: `/new?q=${encodeURIComponent(stale)}` });
    expect((await chat.send('!')).text).toBe(firstMessage('Hello!'));
  });

  it('when ArrowUp recalls the first message, of which only the words come back', async () => {
    const chat = await openReady(app, 'shell');
    await exchange(chat, 'One');
    await chat.focus();
    await chat.press('ArrowUp');
    await expect.poll(() => chat.draft()).toBe('One');
    // Send waits while the prefix is being taken out, and a key typed now arrives once that is over.
    await chat.type('!');
    await expect.poll(() => chat.draft()).toBe('One!');
    await chat.clickSend();
    await expect.poll(() => texts(app)).toEqual([firstMessage('One'), cycleMessage(2, 'One!')]);
  });

  it('through a provisional id that ends in a full reload', async () => {
    const chat = await openReady(app, 'shell', {
      switches: { provisionalMs: 300, reloadAfterFirstSend: true },
    });
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    await chat.type('One');
    await chat.press('Enter');
    await expect
      .poll(() => chat.page.evaluate(() => performance.getEntriesByType('navigation')[0].name))
      .toMatch(/\/c\//);
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged · Code');
    await chat.send('Two');
    expect(texts(app)).toEqual([firstMessage('One', 'Mode: Code'), cycleMessage(2, 'Two')]);
  });

  it.each(['classic', 'hub'] as const)(
    'after a reload with the first messages unmounted on %s',
    async (layout) => {
      const chat = await openReady(app, layout, { switches: { mountedTurns: 2 } });
      await exchange(chat, 'Mode: Code\nOne');
      const later = Array.from({ length: 8 }, () => OLD_CHAT).flat();
      await expect.poll(() => chat.path()).toMatch(/\/c(hat)?\/[\w-]+$/);
      app.sites.appendMessages(await chat.path(), later);
      await chat.reload();
      await expect.poll(() => chat.bubbles()).not.toContain('Mode: Code\nOne');
      expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
      expect(await chat.chipText()).toContain('Code');
    },
  );

  it.each(['shell', 'legacy'] as const)(
    'and to the right chat, through a quick switch on %s',
    async (layout) => {
      const old = app.sites.seedChat(layout === 'shell' ? 'chatgpt' : 'claude', OLD_CHAT);
      const chat = await openReady(app, layout, { switches: { rowsLagMs: 400, stateLagMs: 400 } });
      const link = await chat.page.waitForSelector(`nav a[href="${old}"]`);
      await link.evaluate((element) => element.addEventListener('keydown', () => (element.hasKey = true)));
      await chat.type('One');
      await chat.press('Enter');
      // By key, because the new chat's own link comes in above and moves this one from under the mouse.
      // The site's new editor may take the focus between the two steps.
      await until('the link to have the key', async () => {
        await link.focus();
        await chat.press('Enter');
        return link.evaluate((element) => element.hasKey);
      });
      await expect.poll(() => chat.path()).toBe(old);
      await expect.poll(() => chat.bubbles()).toEqual(['An old question']);
      expect(await chat.chipText()).toContain('Off in this chat');
      await exchange(chat, 'Plain');
      const [first] = app.sites.received;
      await chat.goToChat(old.replace(/[^/]+$/, first.chatId));
      await expect.poll(() => chat.bubbles()).toEqual(['One']);
      await expect.poll(() => chat.chipText()).toContain('Cycle 1');
      await chat.send('Two');
      expect(texts(app)).toEqual([firstMessage('One'), 'Plain', cycleMessage(2, 'Two')]);
    },
  );

  it('across two tabs of one chat, which agree', async () => {
    const path = app.sites.seedChat('claude', OLD_CHAT);
    const first = await openReady(app, 'hub', { path });
    const second = await openReady(app, 'hub', { path });
    await first.clickUi('Boot this chat');
    await expect.poll(() => second.chipText()).toContain('Boots with');
    expect(await exchange(first, 'One')).toBe(firstMessage('One'));
    await expect.poll(() => second.chipText()).toContain('Cycle 1 acknowledged');
    expect((await second.send('Two')).text).toBe(cycleMessage(2, 'Two'));
  });
});
