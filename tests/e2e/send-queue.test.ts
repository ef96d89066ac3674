import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { storedTexts } from './support/collected.ts';
import { compose, MOD } from './support/draft-input.ts';
import {
  type ChatPage,
  cycleMessage,
  firstMessage,
  isFirefox,
  openReady,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const received = () => expect.poll(() => texts(app));
const stored = () => expect.poll(() => storedTexts(app));
/** With no pause between the keys. `\n` is Enter. */
const typeFast = (chat: ChatPage, keys: string) => chat.page.keyboard.type(keys);

describe('a send gesture during a send or an edit takes effect in order', () => {
  it.each(sample(['shell', 'hub'] as const))('between quickly typed messages on %s', async (layout) => {
    const chat = await openReady(app, layout);
    await chat.focus();
    await typeFast(chat, 'One\nTwo\nThree\nFour');
    await received().toEqual([firstMessage('One'), cycleMessage(2, 'Two'), cycleMessage(3, 'Three')]);
    await expect.poll(() => chat.draft()).toBe('Four');
  });

  it('while a template expands, with Tab between its fields', async () => {
    await app.setSettings({ ownTemplates: [{ name: 'Standup', text: 'Done:\nNext:' }] });
    const chat = await openReady(app, 'hub');
    await chat.type('Template: Standup');
    await typeFast(chat, '\n a');
    await chat.press('Tab');
    await typeFast(chat, ' b\n');
    await received().toEqual([firstMessage('Done: a\nNext: b')]);
  });

  it('while a Collect is saved', async () => {
    await app.inExtension(() => chrome.storage.local.set({ 'keys:claude': { 'enter line': 'sends' } }));
    const chat = await openReady(app, 'hub');
    await chat.type('Function: Collect call the dentist');
    await typeFast(chat, '\nFunction: Collect buy milk\nA question\n');
    await received().toEqual([firstMessage('A question')]);
    expect(await storedTexts(app)).toEqual(['call the dentist', 'buy milk']);
  });

  it('and says so when the reply before it is still running', async () => {
    app.sites.queueReply({ hold: true });
    const chat = await openReady(app, 'classic');
    await chat.focus();
    await typeFast(chat, 'One\nTwo\n');
    await expect.poll(() => chat.noticeText()).toContain('was still replying');
    expect([await chat.draft(), texts(app)]).toEqual(['Two', [firstMessage('One')]]);
  });
});

it.each(sample([2000, 4000], 1))(
  'typing on while the site takes %i ms to send loses no letter',
  async (slowSendMs) => {
    const chat = await openReady(app, 'hub', { switches: { slowSendMs } });
    await chat.type('One');
    await typeFast(chat, '\nThe next message');
    await received().toEqual([firstMessage('One')]);
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    expect([await chat.draft(), await chat.noticeText()]).toEqual(['The next message', '']);
  },
);

it('a chord during a send is not text', async () => {
  const chat = await openReady(app, 'classic');
  await chat.type('One');
  for (const key of ['Enter', 'a', 'Alt+d', 'b']) await chat.press(key);
  await chat.waitUntilIdle();
  expect(await chat.draft()).toBe('ab');
});

describe('a question leaves the keyboard to the draft', () => {
  it.each(sample(['shell', 'guest', 'hub'] as const))(
    'typing on answers "not yet" to a Collect on %s',
    async (layout) => {
      const chat = await openReady(app, layout);
      await chat.type('Function: Collect\nA heading');
      await typeFast(chat, '\nand the rest\n\nof it');
      await expect.poll(() => chat.draft()).toBe('Function: Collect\nA heading\nand the rest\n\nof it');
      expect([await chat.noticeText(), await storedTexts(app)]).toEqual(['', []]);
      await chat.press('Enter');
      await chat.press(`${MOD}+Enter`);
      await stored().toEqual(['A heading\nand the rest\n\nof it']);
      expect(texts(app)).toEqual([]);
    },
  );

  it('and to a handshake, by keys or an input method', async () => {
    await app.setSettings({ bootStyle: 'handshake' });
    const chat = await openReady(app, 'hub');
    await chat.type('Dear team,');
    await typeFast(chat, '\nas you know\n');
    await expect.poll(() => chat.noticeText()).toContain('Start the handshake?');
    await (isFirefox ? chat.press('x') : compose(chat, 'にほん', 'x'));
    await expect.poll(() => chat.draft()).toBe('Dear team,\nas you know\nx');
    expect([await chat.noticeText(), texts(app)]).toEqual(['', []]);
  });
});

describe('a message that opens with "Function: Collect" never goes unasked', () => {
  it('after its completion, which ends its line as the others do', async () => {
    const chat = await openReady(app, 'shell');
    await chat.type('Function: Col');
    await chat.press('Tab');
    await typeFast(chat, 'call the dentist');
    await expect.poll(() => chat.draft()).toBe('Function: Collect\ncall the dentist');
    await chat.clickSend();
    await stored().toEqual(['call the dentist']);
    await chat.type('Mode: Cod');
    await chat.press('Tab');
    await typeFast(chat, 'Why?\n');
    await received().toEqual([firstMessage('Mode: Code\nWhy?')]);
  });

  it('when the next word is joined to it', async () => {
    const chat = await openReady(app, 'classic');
    await chat.type('Function: Collectmy PIN');
    await chat.clickSend();
    await chat.clickUi('Collect');
    await stored().toEqual(['Function: Collectmy PIN']);
    expect(texts(app)).toEqual([]);
  });
});

it.each(sample(['shell', 'guest', 'hub'] as const, 0, 1))(
  'undo takes only a template that followed typing at once, on %s',
  async (layout) => {
    const chat = await openReady(app, layout);
    await chat.type('A sentence.');
    await app.inExtension(async () => {
      const [tab] = await chrome.tabs.query({ url: ['https://chatgpt.com/*', 'https://claude.ai/*'] });
      await chrome.tabs.sendMessage(tab.id, {
        type: 'draft:act',
        payload: { type: 'template', name: 'Collect' },
      });
    });
    expect(await chat.draft()).toContain('start collected item');
    await chat.press(`${MOD}+z`);
    await expect.poll(() => chat.draft()).toBe('A sentence.');
  },
);
