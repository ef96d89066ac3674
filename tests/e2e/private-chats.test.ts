import { expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { collectBlock, storedItems } from './support/collected.ts';
import {
  ChatPage,
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  useApp,
} from './support/index.ts';

const app = useApp();
const keysOnDisk = async () =>
  Object.keys((await app.storage()).local).filter((key) => key.startsWith('chat:'));

it.each(
  sample(
    [
      ['shell', '/?temporary-chat=true', true],
      ['hub', '/new?incognito', false],
    ] as const,
    1,
  ),
)('%s at %s boots, and leaves nothing on disk', async (layout, path, temporaryGetsId) => {
  const chat = await openReady(app, layout, { path, switches: { temporaryGetsId } });
  expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
  expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
  await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
  expect(await keysOnDisk()).toEqual([]);

  await chat.click(`nav a[href="${path}"]`);
  await expect.poll(() => chat.chipText()).toContain('Boots with');
  expect((await chat.send('Anew')).text).toBe(firstMessage('Anew'));
});

it('a temporary chat stays off the disk when its addresses stop saying that it is one', async () => {
  const switches = { temporaryGetsId: true, temporaryLosesQuery: true };
  const chat = await openReady(app, 'shell', { path: '/?temporary-chat=true', switches });
  await exchange(chat, 'One');
  await expect.poll(() => chat.path()).toMatch(/^\/c\/[\da-f-]{36}$/);
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  expect(await keysOnDisk()).toEqual([]);
});

it.skipIf(isShortRun).each(
  sample(
    [
      ['keeps its query', {}],
      ['drops its query', { temporaryLosesQuery: true }],
      ['drops its query in a full load', { temporaryLosesQuery: true, reloadAfterFirstSend: true }],
    ],
    2,
  ),
)('a temporary chat that %s stays off the disk after a reload, with its checks', async (_how, more) => {
  const switches = { temporaryGetsId: true, ...more };
  const chat = await openReady(app, 'shell', { path: '/?temporary-chat=true', switches });
  await chat.send('One');
  await expect.poll(() => chat.path()).toMatch(/^\/c\/[\da-f-]{36}/);
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  await chat.reload();
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  app.sites.queueReply('ACK CYCLE: 2\nSTANCE: Terse.\n\nGreat question! It is so.');
  expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
  await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
  expect(await exchange(chat, 'Three')).toBe(cycleMessage(3, 'Three'));
  expect(await keysOnDisk()).toEqual([]);
});

it.skipIf(isShortRun)(
  'an incognito chat’s state does not pass to the next chat that its tab loads',
  async () => {
    const path = app.sites.seedChat('claude', [
      { role: 'user', text: 'Old' },
      { role: 'assistant', text: 'Older' },
    ]);
    const chat = await openReady(app, 'hub', { path: '/new?incognito' });
    await exchange(chat, 'One');
    await chat.page.goto(`https://claude.ai${path}`);
    await expect.poll(() => chat.chipText()).toContain('Off in this chat');
    await expect.poll(async () => JSON.stringify((await app.storage()).session)).not.toContain('chat:tab');
    await chat.reload();
    expect(await exchange(chat, 'Two')).toBe('Two');
    expect(await keysOnDisk()).toEqual([]);
  },
);

// Firefox's automation cannot allow a temporary add-on in private windows.
it.skipIf(isFirefox)(
  'a chat in a private window boots, and leaves no link, nor a record once it closes',
  async () => {
    await app.inExtension(() => chrome.windows.create({ incognito: true, url: 'about:blank#private' }));
    const page = await (
      await app.browser.waitForTarget((target) => target.url().endsWith('#private'))
    ).page();
    app.watchErrors(page);
    await page.goto('https://chatgpt.com/');
    const chat = new ChatPage(page, 'shell', app.sites);
    expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    await chat.reload();
    expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
    await collectBlock(chat, 'Private');
    expect((await storedItems(app)).map(({ url }) => url)).toEqual([undefined]);
    expect(await keysOnDisk()).toEqual([]);

    const inMemory = async () => Object.keys((await app.storage()).session).join();
    expect(await inMemory()).toContain('chat:chatgpt:');
    await page.close();
    await expect.poll(inMemory).not.toContain('chat:');
  },
);
