import './fake-browser';
import { deleteDB } from 'idb';
import { afterEach, expect, it, vi } from 'vitest';
import { readAllItems } from '@/lib/shared/storage/collected-items';
import { serveCollected } from '@/lib/worker/collected';

const url = 'https://claude.ai/chat/1';
const tab = { id: 1, url, incognito: false };

function sendFrom(sender: typeof tab, type: string, payload: object): Promise<unknown> {
  return new Promise((resolve) => {
    for (const listener of chrome.runtime.onMessage.listeners)
      listener({ type, payload }, { id: 'own', url, tab: sender }, resolve);
  });
}

serveCollected();
afterEach(() => deleteDB('collected'));

it('keeps no chat link from a private window, whatever the page says', async () => {
  await sendFrom(tab, 'collected:add', { id: 'a', texts: ['x'], url });
  await sendFrom({ ...tab, incognito: true }, 'collected:add', { id: 'b', texts: ['x'], url });
  expect((await readAllItems()).map((item) => item.url)).toEqual([url, undefined]);
});

it('lets a chat page add items, and neither read nor change them', async () => {
  expect(await sendFrom(tab, 'collected:add', { id: 'a', texts: ['Title: T'] })).toEqual({
    value: [{ label: 'T', title: 'T', project: '' }],
  });
  expect(await sendFrom(tab, 'collected:change', { type: 'bin', seqs: [1] })).toEqual({
    error: 'collected:change is not allowed from there',
  });
});

it('lets a tab undo only what it has just stored itself, and tells it nothing of other items', async () => {
  const undo = (from: typeof tab, id: string) => sendFrom(from, 'collected:undo', id);
  const refused = { error: expect.stringContaining('too late') };
  await sendFrom(tab, 'collected:add', { id: 'old', texts: ['old'] });
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 11 * 60_000);
  await sendFrom(tab, 'collected:add', { id: 'a', texts: ['one', 'two'] });
  await sendFrom({ ...tab, id: 2 }, 'collected:add', { id: 'b.1', texts: ['other'] });
  for (const id of ['old', 'b', 'b.1', '', 'unknown']) expect(await undo(tab, id)).toEqual(refused);
  expect(await undo({ ...tab, id: 2 }, 'a')).toEqual(refused);
  expect(await undo(tab, 'a')).toEqual({ value: undefined });
  clock.mockRestore();
  expect((await readAllItems()).filter((item) => item.deletedAt).map(({ text }) => text)).toEqual([
    'one',
    'two',
  ]);
});

it.each([
  ['never answers', async () => {}, 'plain'],
  [
    'stores it and closes',
    (id: string) => sendFrom(tab, 'collected:add', { id, texts: ['**rich**'] }),
    '**rich**',
  ],
])('keeps a right-clicked selection once when its tab %s', async (_name, act, text) => {
  const create = vi.fn();
  chrome.tabs = {
    create,
    sendMessage: (_tabId, { payload }) => act(payload.id).then(() => Promise.reject(new Error('Closed'))),
  };
  chrome.contextMenus.onClicked.listeners[0](
    { menuItemId: 'collect-selection', selectionText: 'plain' },
    tab,
  );
  await vi.waitFor(() => expect(create).toHaveBeenCalledWith({ url: 'extension://collected.html' }));
  expect(await readAllItems()).toMatchObject([{ text }]);
});
