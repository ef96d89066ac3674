import { expect, it } from 'vitest';
import { isShortRun } from '../scope.ts';
import { act, BOOTED_CHAT, openReady, screenshot, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';
import { STORED } from './support/release.ts';

const app = useApp();
const RECORD = STORED['chat:claude:c7f1cf8d-8a33-40c5-863f-a201e99d0205'];
const daysAgo = (days: number) => Date.now() - days * 86_400_000;
const store = (values: object) => app.inExtension((all) => chrome.storage.local.set(all), values);
const chatKeys = async () =>
  Object.keys((await app.storage()).local)
    .filter((key) => key.startsWith('chat:'))
    .toSorted();

/** The worker prunes as it starts, unless it has done so that day. */
async function restartWorkerNextDay() {
  await app.inExtension((time) => chrome.storage.session.set({ recordsPrunedAt: time }), daysAgo(2));
  await app.stopWorker();
  await openReady(app, 'guest');
  await expect.poll(async () => (await app.storage()).session.recordsPrunedAt).toBeGreaterThan(daysAgo(1));
}

it('drops the records of chats not opened for 180 days, but none with a draft, and none of 0.1 at once', async () => {
  const path = app.sites.seedChat('claude', BOOTED_CHAT);
  const opened = `chat:claude:${path.split('/').at(-1)}`;
  await store({
    [opened]: { ...RECORD, usedAt: daysAgo(181) },
    'chat:claude:old': { ...RECORD, usedAt: daysAgo(181) },
    'chat:claude:old:reviews': [],
    'chat:claude:recent': { ...RECORD, usedAt: daysAgo(179) },
    'chat:claude:recent:reviews': [],
    'chat:claude:held': { ...RECORD, usedAt: daysAgo(999), heldDraft: 'Unsent' },
    'chat:claude:undated': RECORD,
    'chat:claude:undated:reviews': [],
  });
  await app.inExtension((time) => chrome.storage.session.set({ recordsPrunedAt: time }), daysAgo(0));
  await openReady(app, 'hub', { path });
  await expect.poll(async () => (await app.storage()).local[opened].usedAt).toBeGreaterThan(daysAgo(1));
  const before = await chatKeys();
  await restartWorkerNextDay();
  expect((await chatKeys()).filter((key) => before.includes(key))).toEqual(
    before.filter((key) => !key.includes(':old')),
  );

  await store({ recordsUndatedSince: daysAgo(181) });
  await restartWorkerNextDay();
  expect((await chatKeys()).filter((key) => !key.startsWith(opened))).toEqual([
    'chat:claude:held',
    'chat:claude:recent',
    'chat:claude:recent:reviews',
  ]);
});

it.skipIf(isShortRun)(
  'shows progress while it forgets many records, and first a draft that was held after the question',
  async () => {
    await store(
      Object.fromEntries(Array.from({ length: 990 }, (_, index) => [`chat:claude:${index}`, RECORD])),
    );
    const chat = await openReady(app, 'hub', { path: app.sites.seedChat('claude', BOOTED_CHAT) });
    await act(app, chat, { type: 'pick-mode', mode: 'Focus' });
    await expect.poll(() => chat.chipText()).toContain('Focus pending');
    const options = await openOptions(app, '#records');
    await options.click('Forget chat records…');
    await expect.poll(() => options.text('#records')).toContain('cannot be undone');
    await options.page.evaluate(
      (record) => chrome.storage.local.set({ 'chat:claude:7': { ...record, heldDraft: 'Late words' } }),
      RECORD,
    );
    await options.click('Forget');
    await expect.poll(() => options.value('#records textarea')).toBe('Late words');
    await screenshot(options.page, 'options-forget');

    const fractions = await options.page.evaluateHandle(() => {
      const seen = new Set();
      const note = () => seen.add(document.querySelector<HTMLProgressElement>('#records progress')?.value);
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
      return seen;
    });
    await options.click('Forget');
    await expect.poll(() => options.text('#records')).toContain('Chat records forgotten');
    expect(await fractions.evaluate((seen) => [...seen].filter(Boolean).length)).toBe(3);
    expect((await chatKeys()).filter((key) => /:\d+$/.test(key))).toEqual([]);

    // An open chat stops listening to storage meanwhile. It catches up, and then listens again.
    await expect.poll(() => chat.chipText()).not.toContain('Focus');
    await app.setSettings({ paused: true });
    await expect.poll(() => chat.chipText()).toContain('Paused');
  },
);
