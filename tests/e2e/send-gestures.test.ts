import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import {
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const received = () => expect.poll(() => texts(app));

describe('a gesture that sends', () => {
  it.each(sample(['shell', 'guest', 'hub'] as const, 1))(
    'carries the protocol by the button on %s',
    async (layout) => {
      const chat = await openReady(app, layout);
      await chat.type('Hello');
      await chat.clickSend();
      await received().toEqual([firstMessage('Hello')]);
    },
  );

  it('finds Send on Legacy’s 2025 markup, where only a translated label names it', async () => {
    const chat = await openReady(app, 'legacy', { switches: { legacy2025: true, language: 'ja' } });
    await chat.type('Hello');
    await chat.clickSend();
    await received().toEqual([firstMessage('Hello')]);
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    expect(await chat.bubbles()).toEqual(['Hello']);
  });

  it('sends once on a double Enter, and keeps what is typed meanwhile for the next message', async () => {
    const chat = await openReady(app, 'hub');
    await chat.type('Hello');
    await Promise.all(['Enter', 'Enter', 'o', 'k'].map((key) => chat.page.keyboard.down(key as 'Enter')));
    await chat.waitForReply();
    expect(texts(app)).toEqual([firstMessage('Hello')]);
    await expect.poll(() => chat.draft()).toBe('ok');
  });

  it('carries the protocol when Send takes a click while it still looks disabled', async () => {
    const chat = await openReady(app, 'guest', { switches: { stateLagMs: 150 } });
    await chat.type('Hi');
    await chat.clickSend();
    await received().toEqual([firstMessage('Hi')]);
  });

  it('waits for a site whose state trails its editor', async () => {
    const chat = await openReady(app, 'shell', { switches: { stateLagMs: 150 } });
    expect((await chat.send('Hello')).text).toBe(firstMessage('Hello'));
  });
});

describe('a gesture that the site would not treat as Send', () => {
  it('makes its line break at the caret when Enter is set to newline, and Ctrl+Enter then sends', async () => {
    const chat = await openReady(app, 'shell', { switches: { enterKey: 'mod-always' } });
    await chat.type('ab');
    await chat.press('ArrowLeft');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('makes a new line');
    await chat.type('x');
    await chat.press('Enter');
    await expect.poll(() => chat.draft()).toBe('a\nx\nb');
    await chat.press('Control+Enter');
    await received().toEqual([firstMessage('a\nx\nb')]);
  });

  it('sends with the protocol from outside a list, after it has carried the list on', async () => {
    const chat = await openReady(app, 'hub', { switches: { enterKey: 'outside-blocks' } });
    await chat.page.keyboard.type('- a');
    await chat.press('Enter');
    await chat.waitUntilIdle();
    await chat.press('Enter');
    await chat.page.keyboard.type('Why?');
    await chat.page.waitForSelector(`${chat.selectors.editor} > ul + p`);
    await chat.press('Enter');
    await received().toEqual([expect.stringMatching(/SIS protocol ends.*- a\s+Why\?$/s)]);
  });

  it('takes a quick second Enter as a line break, and a quick Ctrl+Enter as Send', async () => {
    const chat = await openReady(app, 'shell', { switches: { enterKey: 'mod-always' } });
    const { keyboard } = chat.page;
    await chat.type('a');
    await Promise.all([
      ...(['Enter', 'b', 'Enter', 'c', 'Control', 'Enter'] as const).map((key) => keyboard.down(key)),
      keyboard.up('Control'),
    ]);
    await received().toEqual([firstMessage('a\nb\nc')]);
    expect(await chat.noticeText()).toBe('');
  });

  it.each(
    sample([
      ['shell', 'the prefix makes the draft multi-line', { switches: { enterKey: 'mod-if-multiline' } }],
      ['classic', 'the device has a touch screen', { switches: { touch: true } }],
      ['hub', 'the window is narrow', { viewport: { width: 460, height: 700 } }],
    ] as const),
  )('sends nothing on %s when %s', async (layout, _why, options) => {
    const chat = await openReady(app, layout, options);
    await chat.type('Hello');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('makes a new line');
    expect(await chat.draft()).toBe('Hello\n');
    expect(texts(app)).toEqual([]);
    await chat.clickSend();
    await received().toEqual([firstMessage('Hello')]);
  });

  it('is left to the site from then on, and the user is told if it sends after all', async () => {
    const chat = await openReady(app, 'shell', { switches: { enterKey: 'mod-if-multiline' } });
    await chat.type('Hello');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('makes a new line');
    await chat.press('Backspace');
    await chat.press('Enter');
    await received().toEqual(['Hello']);
    await expect.poll(() => chat.noticeText()).toContain('without the SIS text');
  });

  it.each(
    sample([
      ['shell', 'Find @Sea', 'Find '],
      ['hub', '/', '/'],
    ] as const),
  )('leaves Enter to an open menu on %s', async (layout, typed, start) => {
    const chat = await openReady(app, layout);
    await chat.type(typed);
    await chat.page.waitForSelector('[role=menu], [data-composer-overlay-floating-ui]');
    await chat.press('Enter');
    await expect.poll(() => chat.draft()).not.toBe(typed);
    expect((await chat.draft()).startsWith(start)).toBe(true);
    expect(texts(app)).toEqual([]);
  });

  // Only Chromium's automation protocol can start a composition.
  it.skipIf(isFirefox)('leaves Enter to an input method that is composing', async () => {
    const chat = await openReady(app, 'classic');
    await chat.type('A ');
    const session = await chat.page.createCDPSession();
    await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await session.send('Input.insertText', { text: '日本' });
    expect(await chat.draft()).toBe('A 日本');
    await chat.clickSend();
    await received().toEqual([firstMessage('A 日本')]);
  });

  it.each(sample(['shell', 'legacy'] as const))(
    'leaves the draft alone during a reply on %s',
    async (layout) => {
      app.sites.queueReply({ hold: true });
      const chat = await openReady(app, layout, { switches: { legacy2025: true } });
      await chat.send('One');
      await chat.page.waitForSelector(chat.selectors.reply);
      await chat.type('Two');
      await chat.press('Enter');
      await chat.type('!');
      expect(await chat.draft()).toBe('Two!');
      app.sites.release();
      await chat.waitForReply();
      await chat.press('Enter');
      await received().toEqual([firstMessage('One'), cycleMessage(2, 'Two!')]);
    },
  );
});

describe('a site that ignores replayed keys', () => {
  it('offers Send at first, and clicks it once the key has been seen to send', async () => {
    const chat = await openReady(app, 'hub', { switches: { ignoreUntrustedKeys: true } });
    await chat.type('One');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('did not act on that key');
    expect(await chat.draft()).toBe('One');
    await chat.clickUi('Send');
    await received().toEqual([firstMessage('One')]);

    await chat.goToNewChat();
    await chat.clickUi('Skip this chat');
    expect(await exchange(chat, 'Two')).toBe('Two');
    await chat.clickUi('Boot this chat');
    expect((await chat.send('Three')).text).toBe(firstMessage('Three'));
  });

  it('makes the line break that a textarea would have made, when asked', async () => {
    const chat = await openReady(app, 'guest', { switches: { enterKey: 'newline' } });
    await chat.type('a');
    await chat.press('Enter');
    await chat.clickUi('New line');
    await chat.type('b');
    await chat.press('Enter');
    expect(await chat.draft()).toBe('a\nb\n');
    expect(texts(app)).toEqual([]);
  });
});
