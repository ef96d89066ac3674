import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createDraftQueue } from '@/lib/tab/draft/queue';
import { madeUpSite, PREFIX } from './made-up-site';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function sendOnce(quirks, meanwhile = (_site) => {}) {
  const site = madeUpSite('One', quirks);
  void site.send();
  meanwhile(site);
  await site.finish();
  return site;
}

it('a message goes whole and once, whatever the lag up to 200 ms and however slowly the site sends', async () => {
  const timing = fc.record({ lagMs: fc.nat(200), sendMs: fc.nat(10_000), replyMs: fc.nat(5000) });
  await fc.assert(
    fc.asyncProperty(timing, async (quirks) => {
      const { page } = await sendOnce(quirks);
      expect(page).toMatchObject({ received: [`${PREFIX}One`], record: [`${PREFIX}One`], draft: '' });
      expect(page.news.at(-1)).toBe('sent');
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('after a miss the prefix is still due, and the next send waits longer', async () => {
  const site = await sendOnce({ lagMs: 700 });
  expect(site.page).toMatchObject({ received: ['One'], record: ['One'], news: ['sent', 'without-prefix'] });
  site.type('Two');
  void site.send();
  await site.finish();
  expect(site.page.received).toEqual(['One', `${PREFIX}Two`]);
});

it('a miss is noticed also when only a module was due', async () => {
  const site = await sendOnce({ lagMs: 700, prefix: 'SIS module begins\nA part\nSIS module ends\n\n' });
  expect(site.page).toMatchObject({ record: ['One'], news: ['sent', 'without-prefix'] });
});

it.each([
  ['refused', { refusesInsertion: true }, 'One'],
  ['send-disabled', { maxLength: 10 }, 'One'],
  ['not-offered', { maxLength: 1 }, 'One'],
  ['line-break', { onKey: 'break' }, 'One\n'],
  ['key-ignored', { onKey: 'ignore' }, 'One'],
  ['nothing', { onKey: 'swallow', meaning: 'sends' }, 'One'],
])('a send that ends as "%s" leaves the words, and no record', async (result, quirks, draft) => {
  expect((await sendOnce(quirks)).page).toMatchObject({ news: [result], draft, received: [], record: [] });
});

it('Send is clicked when nothing takes a key that is known to send', async () => {
  expect((await sendOnce({ onKey: 'ignore', meaning: 'sends' })).page.received).toEqual([`${PREFIX}One`]);
});

it('a draft that changes during the wait is not sent', async () => {
  const { page } = await sendOnce({}, (site) => site.after(100, () => site.type('!')));
  expect(page).toMatchObject({ news: ['draft-changed'], draft: 'One!', received: [] });
});

it('nothing is sent once the user has left the chat', async () => {
  for (const ms of [0, 5, 100, 205]) {
    const { page } = await sendOnce({}, (site) => site.after(ms, site.leave));
    expect(page).toMatchObject({ news: ['left'], received: [], record: [] });
  }
});

it('a composer that goes at any point before the replay is reported, so that the words can be shown', async () => {
  for (const ms of [0, 5, 100, 205]) {
    const { page } = await sendOnce({}, (site) => site.after(ms, () => (site.page.isHidden = true)));
    expect(page).toMatchObject({ news: ['unknown'], received: [], record: [] });
  }
});

it('what is typed while a slow site sends is there afterwards', async () => {
  for (const sendMs of [100, 2000, 2990, 3100, 9000]) {
    const { page } = await sendOnce({ sendMs }, (site) => site.queue.run(() => site.type('Two')));
    expect(page).toMatchObject({ draft: 'Two', received: [`${PREFIX}One`] });
  }
});

describe('a message that fails after it has left', () => {
  it.each([0, 10, 30, 1000, 8000])('comes back as the words alone, after %i ms', async (failsAfterMs) => {
    const { page } = await sendOnce({ failsAfterMs });
    expect(page).toMatchObject({ draft: 'One', record: [] });
    expect(page.news.at(-1)).toBe('returned: Limit reached');
  });

  it('is off the record even when the site keeps its bubble', async () => {
    const { page } = await sendOnce({ failsAfterMs: 50, returnsDraft: false });
    expect(page).toMatchObject({ record: [], news: ['sent', 'failed: Limit reached'] });
  });

  it('has its prefix go with a held message that follows it', async () => {
    const { page } = await sendOnce({ failsAfterMs: 500, returnsDraft: false }, (site) => {
      void site.queue.run(() => site.type('Two'));
      void site.send({ wasHeld: true });
    });
    expect(page.received).toEqual([`${PREFIX}One`, `${PREFIX}Two`]);
  });

  it('is not sent again by a held key that was meant for other words', async () => {
    const { page } = await sendOnce({ failsAfterMs: 500 }, (site) => {
      void site.queue.run(() => site.type('Two'));
      void site.send({ wasHeld: true });
    });
    expect(page).toMatchObject({ received: [`${PREFIX}One`], draft: 'One' });
  });
});

it.each([
  [1000, [`${PREFIX}One`, 'Two'], 'sent'],
  [60_000, [`${PREFIX}One`], 'replying'],
])('a held gesture meets a reply of %i ms', async (replyMs, received, result) => {
  const { page } = await sendOnce({ replyMs }, (site) => {
    void site.queue.run(() => site.type('Two'));
    void site.send({ wasHeld: true });
  });
  expect(page).toMatchObject({ received, news: ['sent', result] });
});

describe('the queue', () => {
  const visit = { signal: new AbortController().signal, isAlive: () => true };

  it('runs transactions one at a time and in order, past one that throws, and is busy throughout', async () => {
    const queue = createDraftQueue(() => visit);
    const log = [];
    queue.isBusy.subscribe((isBusy) => log.push(isBusy));
    const step = (name, ms) =>
      queue.run(() => new Promise((resolve) => setTimeout(() => resolve(log.push(name)), ms)));
    void step('slow', 100);
    const failed = queue.run(() => Promise.reject(new Error('Broken'))).catch(({ message }) => message);
    void queue.run(() => queue.ahead(() => step('asked for by a replayed key', 50)));
    void step('quick', 1);
    await vi.runAllTimersAsync();
    expect(log).toEqual([true, 'slow', 'asked for by a replayed key', 'quick', false]);
    expect(await failed).toBe('Broken');
  });

  it('ends a transaction’s signal with the transaction', async () => {
    const [during, transaction] = await createDraftQueue(() => visit).run((own) => [own.isAlive(), own]);
    expect([during, transaction.signal.aborted, transaction.visit.isAlive()]).toEqual([true, true, true]);
  });
});
