import { describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { storedTexts } from './support/collected.ts';
import { MOD } from './support/draft-input.ts';
import {
  BOOTED_CHAT,
  type ChatPage,
  cycleLine,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const received = () => expect.poll(() => texts(app));
const notice = (chat: ChatPage) => expect.poll(() => chat.noticeText());

describe('a typed Collect is stored, and never sent', () => {
  async function collectByEnter(chat: ChatPage) {
    await chat.press(`${MOD}+a`);
    await chat.insert('Function: Collect\nPrivate');
    await chat.press('Enter');
    await notice(chat).toContain('Add this to Collected?');
    await chat.press('Enter');
    await expect.poll(() => storedTexts(app)).toEqual(['Private']);
    expect(texts(app)).toEqual([]);
  }

  it('after the site refused Enter and the user pressed Shift+Enter', async () => {
    const path = app.sites.seedChat('claude', BOOTED_CHAT);
    const chat = await openReady(app, 'hub', { path, switches: { sendDoesNothing: true } });
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await chat.type('Hello');
    await chat.press('Enter');
    await chat.type('\nmore');
    await collectByEnter(chat);
    expect((await app.storage()).local).not.toHaveProperty('keys:claude');
  });

  it('after our own prefix made Enter break the line', async () => {
    const chat = await openReady(app, 'shell', { switches: { enterKey: 'mod-if-multiline' } });
    await chat.type('Hello');
    await chat.press('Enter');
    await notice(chat).toContain('makes a new line');
    await collectByEnter(chat);
  });

  it('though version 0.1 had learnt that Enter breaks the line', async () => {
    await app.inExtension(() => chrome.storage.local.set({ 'keys:chatgpt': { enter: 'breaks' } }));
    await collectByEnter(await openReady(app, 'shell'));
  });

  it('when it was entered before the site had loaded', async () => {
    const chat = await app.openChat('hub', { switches: { hydrationMs: 1500 }, waitForEditor: false });
    await chat.page.focus('textarea.x-stand-in');
    await chat.page.keyboard.type('Function: Collect');
    await chat.press('Enter');
    await chat.page.keyboard.type('A');
    await chat.waitForEditor();
    await expect.poll(() => chat.draft()).toBe('Function: Collect\nA');
    await chat.waitForChip();
    await chat.clickSend();
    await expect.poll(() => storedTexts(app)).toEqual(['A']);
    expect(texts(app)).toEqual([]);
  });

  it('during a reply, when the site would queue it', async () => {
    app.sites.queueReply({ hold: true });
    const chat = await openReady(app, 'hub', { switches: { queueDuringReply: true } });
    await chat.send('One');
    await chat.page.waitForSelector(chat.selectors.reply);
    await chat.insert('Function: Collect\nPrivate');
    await chat.press('Enter');
    await expect.poll(() => storedTexts(app)).toEqual(['Private']);
    expect(await chat.page.$(chat.selectors.queuedMessage)).toBeNull();
  });
});

it.each(sample(['Function: Collect\nPrivate', 'Function: Show']))(
  'keeps %j from a site whose Enter has begun to send',
  async (typed) => {
    const stale = { 'enter line': 'breaks', 'enter lines': 'breaks' };
    await app.inExtension((keys) => chrome.storage.local.set({ 'keys:chatgpt': keys }), stale);
    const chat = await openReady(app, 'shell');
    await chat.insert(typed);
    await chat.press('Enter');
    await expect.poll(() => chat.draft()).toBe(`${typed}\n`);
    expect(texts(app)).toEqual([]);
  },
);

it.skipIf(isShortRun)('sends, shows and records a first line that resembles ours as the user’s', async () => {
  const chat = await openReady(app, 'hub');
  const typed = [
    'SIS reminder: answer in French\nOne',
    'Topic: birds\n\nTwo',
    'Bootloader: Cycle or stage?\n\nThree',
    'SIS reminder: answer in French\n\nFour',
    'SIS reminder: The SIS still applies, I hope\n\nFive',
    `${cycleLine(1)}\nSix`,
    'SIS module begins\nMy own rules\nSIS module ends\n\nSeven',
    'Eight',
  ];
  for (const words of typed) {
    await chat.insert(words);
    await chat.press('Enter');
    await expect
      .poll(async () => (await chat.bubbles()).at(-1)?.replace(/\n+/g, '\n'))
      .toBe(words.replace(/\n+/g, '\n'));
    await chat.waitForReply();
    // An ACK is read between two replies, and these messages follow each other faster than anyone types.
    await expect.poll(() => chat.chipText()).toMatch(/acknowledged|Booted/);
  }
  const [one, two, three, ...rest] = typed;
  expect(texts(app)).toEqual([firstMessage(one), cycleMessage(2, two), cycleMessage(3, three), ...rest]);
  expect(await chat.chipText()).toContain('Booted');
});

describe('no message goes without its prefix', () => {
  it.each(
    sample(
      [
        ['shell', 30],
        ['hub', 150],
        ['shell', 400],
        ['hub', 400],
        ['guest', 400],
      ] as const,
      2,
    ),
  )('on %s, whose state lags by %i ms', async (layout, stateLagMs) => {
    const chat = await openReady(app, layout, { switches: { stateLagMs } });
    await exchange(chat, 'A');
    await chat.type('Two');
    await chat.clickSend();
    await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
    await chat.waitForReply();
    // A draft that the site restores has had no keystroke to measure by.
    await chat.type('Three');
    await chat.page.waitForFunction(() => Object.values(localStorage).join().includes('Three'));
    await chat.reload();
    await chat.waitForChip();
    await chat.clickSend();
    await received().toEqual([firstMessage('A'), cycleMessage(2, 'Two'), cycleMessage(3, 'Three')]);
  });

  it('when a script has only just put the draft there', async () => {
    const chat = await openReady(app, 'shell', { switches: { stateLagMs: 400 } });
    await chat.focus();
    await chat.page.$eval(chat.selectors.editor, (editor) => editor.firstElementChild.replaceChildren('One'));
    await chat.press('Enter');
    await received().toEqual([firstMessage('One')]);
  });

  it.each(sample([true, false]))('when Enter during a reply queues it: %s', async (queueDuringReply) => {
    app.sites.queueReply({ hold: true });
    const chat = await openReady(app, 'hub', { switches: { queueDuringReply } });
    await chat.send('One');
    await chat.page.waitForSelector(chat.selectors.reply);
    await chat.type('Two');
    await chat.press('Enter');
    await chat.press('!');
    await expect.poll(() => chat.draft()).toBe(queueDuringReply ? '!' : 'Two!');
    expect(await chat.noticeText()).toBe('');
    app.sites.release();
    await expect.poll(() => chat.chipText()).toContain(`Cycle ${queueDuringReply ? 2 : 1} acknowledged`);
    await chat.waitForReply();
    await chat.press('Enter');
    const later = queueDuringReply
      ? [cycleMessage(2, 'Two'), cycleMessage(3, '!')]
      : [cycleMessage(2, 'Two!')];
    await received().toEqual([firstMessage('One'), ...later]);
  });

  it('twice on a site that takes Enter before its editor does', async () => {
    const chat = await openReady(app, 'classic', { switches: { takesKeysEarly: true } });
    expect(await exchange(chat, 'One')).toBe('One');
    await notice(chat).toContain('without the SIS text');
    await chat.goToNewChat();
    await chat.reload();
    expect((await chat.send('Two')).text).toBe(firstMessage('Two'));
  });
});

describe('a message counts as sent on a sign from the site', () => {
  it.skipIf(isShortRun).each(sample([2000, 4000]))(
    'once, when the site takes %i ms over a key that is known to send',
    async (slowSendMs) => {
      await app.inExtension(() => chrome.storage.local.set({ 'keys:claude': { 'enter line': 'sends' } }));
      const chat = await openReady(app, 'hub', { switches: { slowSendMs } });
      await chat.send('One');
      await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
      expect(await chat.noticeText()).toBe('');
      await chat.waitForReply();
      // A click as well would have sent the first message again by the time that this one has gone.
      if (slowSendMs < 3000) await chat.send('Two');
      expect(texts(app)).toEqual(
        [firstMessage('One'), cycleMessage(2, 'Two')].slice(0, slowSendMs < 3000 ? 2 : 1),
      );
    },
  );

  it.skipIf(isShortRun)('and not when the composer merely empties', async () => {
    const chat = await openReady(app, 'shell', { switches: { sendLosesDraft: true } });
    await chat.type('One');
    await chat.press('Enter');
    await notice(chat).toMatch(/no sign.*Copy my message/);
    expect(await chat.chipText()).toBe('SIS Boots with your message');
  });
});
