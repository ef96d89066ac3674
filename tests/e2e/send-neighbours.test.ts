import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { storedTexts } from './support/collected.ts';
import { cycleMessage, exchange, firstMessage, openReady, texts } from './support/index.ts';
import { INJECTED, type Neighbour, setNeighbour, useAppWithNeighbours } from './support/neighbours.ts';

const app = useAppWithNeighbours();
const received = () => expect.poll(() => texts(app));
const keptKeys = async () =>
  Object.keys((await app.storage()).local).filter((key) => key.startsWith('keys:'));

async function openBeside(layout: 'shell' | 'hub' | 'guest', neighbour: Neighbour) {
  const chat = await app.openChat(layout);
  await setNeighbour(chat, neighbour);
  return chat;
}

it('runs after one neighbour and before the other', async () => {
  const chat = await openReady(app, 'hub');
  // At the first load Firefox runs the scripts as it gets them compiled.
  await setNeighbour(chat);
  await chat.insert('Function: Show');
  await chat.press('Enter');
  await expect.poll(() => chat.draft()).toBe('');
  const heard = await chat.page.evaluate(() =>
    Object.keys(sessionStorage).filter((key) => /heard/.test(key)),
  );
  expect(heard).toEqual(['before heard']);
});

describe('beside an extension that makes Enter a line break', () => {
  it.each(
    sample(
      [
        ['shell', 'swapper', 'after', 'document'],
        ['hub', 'swapper', 'before', 'window'],
        ['hub', 'clicking swapper', 'after', 'window'],
        ['shell', 'clicking swapper', 'before', 'editor'],
        ['hub', 'thorough swapper', 'after', 'document'],
        ['shell', 'thorough swapper', 'before', 'window'],
        ['guest', 'quiet swapper', 'after', 'editor'],
      ] as const,
      0,
      6,
    ),
  )(
    'Enter breaks the line and Ctrl+Enter boots on %s: a %s %s ours, on the %s',
    async (layout, kind, order, on) => {
      const chat = await openBeside(layout, { kind, order, on });
      await chat.type('Dear team,');
      await chat.press('Enter');
      await chat.type('Hi');
      expect([await chat.draft(), await chat.noticeText(), texts(app)]).toEqual(['Dear team,\nHi', '', []]);
      await chat.press('Control+Enter');
      await received().toEqual([firstMessage('Dear team,\nHi')]);
      await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
      expect(await keptKeys()).toEqual([]);
    },
  );

  it('no handshake starts on a half-written message, though Enter used to send', async () => {
    await app.setSettings({ bootStyle: 'handshake' });
    await app.inExtension(() => chrome.storage.local.set({ 'keys:claude': { enter: 'sends' } }));
    const chat = await openBeside('hub', { kind: 'swapper', order: 'after', on: 'document' });
    await chat.type('Dear team,');
    await chat.press('Enter');
    await chat.type('Hi');
    expect([await chat.draft(), await chat.noticeText(), texts(app)]).toEqual(['Dear team,\nHi', '', []]);
  });

  it('a Collect is stored by its Ctrl+Enter, and never sent', async () => {
    const chat = await openBeside('shell', { kind: 'swapper', order: 'before', on: 'window' });
    await chat.insert('Function: Collect\nPrivate');
    await chat.press('Control+Enter');
    await expect.poll(() => storedTexts(app)).toEqual(['Private']);
    expect(texts(app)).toEqual([]);
  });
});

describe('beside an extension that takes Enter, adds a line and clicks Send', () => {
  it.each(
    sample([
      ['shell', 'injector', 'after', 'document'],
      ['hub', 'front injector', 'before', 'window'],
      ['shell', 'key injector', 'before', 'window'],
      ['hub', 'thorough injector', 'after', 'window'],
    ] as const),
  )('the protocol, the words and its line go once on %s: %s %s ours', async (layout, kind, order, on) => {
    const chat = await openBeside(layout, { kind, order, on });
    const withLine = (words: string) =>
      kind === 'injector' || kind === 'key injector' ? `${words}\n${INJECTED}` : `${INJECTED}\n${words}`;
    await exchange(chat, 'One');
    await chat.send('Two');
    expect(texts(app)).toEqual([firstMessage(withLine('One')), cycleMessage(2, withLine('Two'))]);
    expect([await chat.noticeText(), await keptKeys()]).toEqual(['', []]);
  });

  it.each(sample(['front injector', 'passing injector'] as const))(
    'a Collect that a %s has disguised is not sent unasked',
    async (kind) => {
      const chat = await openBeside('hub', { kind, order: 'before', on: 'window' });
      await chat.insert('Function: Collect\nPrivate');
      await chat.press('Enter');
      await expect.poll(() => chat.noticeText()).toContain('holds a Collect');
      expect([await chat.draft(), texts(app)]).toEqual([`${INJECTED}\nFunction: Collect\nPrivate`, []]);
    },
  );

  it("nor is one whose first line holds another's words", async () => {
    const chat = await openBeside('hub', { kind: 'injector', order: 'before', on: 'window' });
    await chat.insert('Be brief. Function: Collect\nPrivate');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('holds a Collect');
    expect(texts(app)).toEqual([]);
  });
});

it.each(sample(['before', 'after'] as const))('leaves Enter to a picker that runs %s ours', async (order) => {
  const chat = await openBeside('hub', { kind: 'picker', order, on: 'window' });
  await chat.type('Use ;;');
  await chat.press('Enter');
  await expect.poll(() => chat.draft()).toBe('Use ;; picked');
  expect(texts(app)).toEqual([]);
  await chat.press('Enter');
  await received().toEqual([firstMessage('Use ;; picked')]);
});
