import { describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import {
  act,
  BOOTED_CHAT,
  cycleLine,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const OLD_CHAT = [
  { role: 'user' as const, text: 'An old question' },
  { role: 'assistant' as const, text: 'An old answer' },
];

describe('the protocol goes exactly once', () => {
  it.each(sample(['shell', 'guest', 'hub'] as const, 2))(
    'through a failed send and its retry on %s',
    async (layout) => {
      app.allowErrors(/status of (429|500)/);
      app.sites.queueReply({ error: 'send' });
      const chat = await openReady(app, layout);
      await chat.send('Hello');
      await expect.poll(() => chat.noticeText()).toContain('did not take the message');
      await expect.poll(() => chat.draft()).toBe('Hello');
      expect(await exchange(chat, ' again')).toBe(firstMessage('Hello again'));
      expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
    },
  );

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

  it('when a pasted second message, its blank line lost, starts a new chat', async () => {
    const chat = await openReady(app, 'hub');
    expect((await chat.send(`${cycleLine(2)}\nHello`)).text).toBe(firstMessage('Hello'));
  });

  it.each(sample(['Send mine', 'Replace it and send']))(
    'when a rule of a pasted protocol was changed, by "%s"',
    async (choice) => {
      const mine = firstMessage('Hello').replace('SIS protocol ends', 'Always rhyme.\nSIS protocol ends');
      const chat = await openReady(app, 'guest');
      await chat.page.$eval(
        chat.selectors.editor,
        (_, text) => document.execCommand('insertText', false, text),
        mine,
      );
      await chat.press('Enter');
      await expect.poll(() => chat.noticeText()).toContain('Which should go?');
      expect([await chat.draft(), texts(app)]).toEqual([mine, []]);
      await chat.clickUi(choice);
      await expect.poll(() => texts(app)).toEqual([choice === 'Send mine' ? mine : firstMessage('Hello')]);
      await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    },
  );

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

  it.each(sample(['classic', 'hub'] as const))(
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

  it.skipIf(isShortRun).each(sample(['shell', 'legacy'] as const))(
    'and to the right chat, through a quick switch on %s',
    async (layout) => {
      const old = app.sites.seedChat(layout === 'shell' ? 'chatgpt' : 'claude', OLD_CHAT);
      const chat = await openReady(app, layout, { switches: { rowsLagMs: 400, stateLagMs: 400 } });
      const link = await chat.page.waitForSelector(`nav a[href="${old}"]`);
      // Keeps the link still, as the new chat's own link comes in above it.
      await link.evaluate((element) => (element.style.cssText = 'position: fixed; bottom: 0; z-index: 99'));
      await chat.type('One');
      await chat.press('Enter');
      await chat.click(`nav a[href="${old}"]`);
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

  it('and a mode that one tab sent holds when the other, which never shows that message, sends', async () => {
    const path = app.sites.seedChat('claude', BOOTED_CHAT);
    const first = await openReady(app, 'hub', { path });
    await expect.poll(async () => Object.keys((await app.storage()).local).join()).toContain(':reviews');
    const second = await openReady(app, 'hub', { path });
    await expect.poll(() => second.chipText()).toContain('Booted');
    await act(app, first, { type: 'pick-mode', mode: 'Code' });
    await exchange(first, 'One');
    await expect.poll(() => second.chipText()).toBe('SIS Booted · Code');
    await exchange(second, 'Two');
    // A message counts as answered once its page has been compared with the record.
    const trail = async () => (await app.storage()).local[`chat:claude:${path.split('/').at(-1)}`].trail;
    await expect
      .poll(async () => (await trail()).map(({ unanswered }) => !unanswered))
      .toEqual(Array(5).fill(true));
    expect([await first.chipText(), await second.chipText()]).toEqual([
      'SIS Booted · Code',
      'SIS Booted · Code',
    ]);
  });
});
