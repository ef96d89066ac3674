import { describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { compose, copyToClipboard, MOD, SEARCH_FIELD } from './support/draft-input.ts';
import {
  act,
  BOOTED_CHAT,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const received = () => expect.poll(() => texts(app));
/** Long enough for the next input to come while the message is on its way. */
const SLOW = { switches: { stateLagMs: 400 } };

async function openAndPressEnter(layout: 'shell' | 'hub' | 'guest', options: object = SLOW) {
  const chat = await openReady(app, layout, options);
  await chat.type('Hello');
  await chat.press('Enter');
  return chat;
}

describe('input during a send starts the next message', () => {
  it.each(sample(['shell', 'hub', 'guest'] as const, 0, 2))(
    'with keys, a paste and edits in order on %s',
    async (layout) => {
      const chat = await openReady(app, layout, SLOW);
      await copyToClipboard(chat, 'pasted');
      await chat.type('Hello');
      for (const key of [
        'Enter',
        'x',
        `${MOD}+a`,
        'a',
        `${MOD}+v`,
        'Shift+Enter',
        'n',
        'o',
        `${MOD === 'Meta' ? 'Alt' : MOD}+Backspace`,
        'b',
        'd',
        'e',
        'Backspace',
        'ArrowLeft',
        'c',
      ])
        await chat.press(key);
      await received().toEqual([firstMessage('Hello')]);
      await expect.poll(() => chat.draft()).toBe('apasted\nbcd');
    },
  );

  it.skipIf(isFirefox).each(sample(['shell', 'guest'] as const))(
    'with an input method and dictation on %s',
    async (layout) => {
      const chat = await openAndPressEnter(layout);
      await chat.press('a');
      await compose(chat, 'にほん', '日本');
      await chat.page.keyboard.sendCharacter('😀');
      await received().toEqual([firstMessage('Hello')]);
      await expect.poll(() => chat.draft()).toBe('a日本😀');
    },
  );

  it.skipIf(isFirefox)('with an input method that starts while the protocol is being inserted', async () => {
    const chat = await openReady(app, 'hub');
    await exchange(chat, 'Hello');
    await act(app, chat, { type: 'boot' });
    await chat.type('Again');
    await chat.page.waitForSelector(`${chat.selectors.send}:enabled`);
    await chat.press('Enter');
    await compose(chat, 'にほん', '日本');
    await received().toEqual([firstMessage('Hello'), firstMessage('Again')]);
    await expect.poll(() => chat.draft()).toBe('日本');
  });

  it.skipIf(isFirefox)('with dropped text', async () => {
    const chat = await openReady(app, 'hub', { switches: { stateLagMs: 400, slowSendMs: 500 } });
    await chat.type('Hello');
    const point = await (await chat.page.$(chat.selectors.editor)).clickablePoint();
    const data = { items: [{ mimeType: 'text/plain', data: 'dropped' }], dragOperationsMask: 1 };
    const session = await chat.page.createCDPSession();
    await chat.press('Enter');
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, ...point, data });
    await received().toEqual([firstMessage('Hello')]);
    await expect.poll(() => chat.draft()).toBe('dropped');
  });

  it('and waits in view while there is no composer', async () => {
    const chat = await openAndPressEnter('hub', { switches: { sendDoesNothing: true } });
    await chat.page.keyboard.type(' next');
    await chat.addStyle('.away fieldset { display: none }');
    await chat.page.evaluate(() => document.body.classList.add('away'));
    await expect.poll(() => chat.noticeText()).toMatch(/Hello next.*Copy my message/);
    await chat.page.evaluate(() => document.body.classList.remove('away'));
    await expect.poll(() => chat.draft()).toBe('Hello next');
  });
});

describe('when a send stalls', () => {
  it.skipIf(isShortRun).each(
    sample([
      ['shell', `${MOD}+x`],
      ['hub', 'Backspace'],
    ] as const),
  )('and the user empties the draft on %s by %s, the protocol is still due', async (layout, key) => {
    const chat = await openAndPressEnter(layout, { switches: { sendDoesNothing: true } });
    await chat.press(`${MOD}+a`);
    await chat.press(key);
    await expect.poll(() => chat.noticeText()).toContain('did not send');
    expect([await chat.draft(), await chat.chipText()]).toEqual(['', 'SIS Boots with your message']);
    await chat.page.waitForFunction(() => !Object.values(localStorage).join().includes('Hello'));
    app.sites.configure({ sendDoesNothing: false });
    await chat.reload();
    expect((await chat.send('Again')).text).toBe(firstMessage('Again'));
  });

  it.skipIf(isShortRun).each(sample(['shell', 'guest'] as const))(
    'the focus stays in the field that the user moved to on %s',
    async (layout) => {
      const chat = await openAndPressEnter(layout, { switches: { sendDoesNothing: true } });
      await chat.press('!');
      await chat.click(SEARCH_FIELD);
      await chat.page.keyboard.type('ab');
      await expect.poll(() => chat.noticeText()).toContain('did not send');
      await chat.page.keyboard.type('cd');
      expect([await chat.page.$eval(SEARCH_FIELD, ({ value }) => value), await chat.draft()]).toEqual([
        'abcd',
        'Hello!',
      ]);
    },
  );
});

describe('only the user’s words come back', () => {
  it.each(sample(['shell', 'hub'] as const))(
    'by undo after a send that did not go, and undo goes on past it on %s',
    async (layout) => {
      const chat = await openAndPressEnter(layout, { switches: { maxLength: 5000 } });
      await expect.poll(() => chat.noticeText()).toMatch(/too long|did not/);
      const drafts = [];
      while (drafts.at(-1) !== '' && drafts.length < 5) {
        await chat.press(`${MOD}+z`);
        await chat.waitUntilIdle();
        drafts.push(await chat.draft());
      }
      expect([...new Set(drafts)]).toEqual(['Hello', '']);
    },
  );

  it('by ArrowUp, without a mode line that we added and with one that they typed', async () => {
    const chat = await openReady(app, 'classic', { path: app.sites.seedChat('chatgpt', BOOTED_CHAT) });
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    expect(await exchange(chat, 'One')).toBe('Mode: Code\n\nOne');
    await chat.press('ArrowUp');
    await expect.poll(() => chat.draft()).toBe('One');
    await chat.press(`${MOD}+a`);
    await exchange(chat, 'Mode: Code\n\nTwo');
    await chat.press('ArrowUp');
    expect((await chat.send('!')).text).toBe('Mode: Code\n\nTwo!');
  });
});
