import { afterAll, expect, it } from 'vitest';
import { isShortRun } from '../scope.ts';
import { ALL_LAYOUTS, firstMessage, isFirefox, PROTOCOL, useApp } from './support/index.ts';
import { acknowledgedCycles, hiddenByUs, openRedesigned, shownBubbles } from './support/redesign.ts';
import { until } from './support/until.ts';

const app = useApp();

/** REDESIGN_SEEDS=101-400 tries other pages. */
const [FIRST = 1, LAST = FIRST] = (
  process.env.REDESIGN_SEEDS ?? (isShortRun ? '1-2' : isFirefox ? '1-10' : '1-100')
)
  .split('-')
  .map(Number);
const PAGES = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index).map((seed) => ({
  seed,
  layout: ALL_LAYOUTS[seed % ALL_LAYOUTS.length] as (typeof ALL_LAYOUTS)[number],
  gesture: seed % 2 ? 'Enter' : 'a click',
  language: (['en', 'de', 'fr', 'ja'] as const)[Math.floor(seed / 10) % 4],
}));
const WORDS = 'Two  lines,\n<b> & é';
/** Inserting the built-in text is most of a page's cost, and matters only for the height that it gives the editor. */
const SHORT_PROTOCOL = 'Be terse.\n'.repeat(15).trim();
const unbooted: number[] = [];
const unread: number[] = [];
/** A page that is never read costs this long. */
const PATIENCE = { timeout: 8000 };

it.each(PAGES)(
  'redesign $seed of $layout, sent by $gesture: the words are intact, it boots or says that it did not, and only the prefix is hidden',
  async ({ seed, layout, gesture, language }) => {
    unbooted.push(seed);
    unread.push(seed);
    const protocol = seed < FIRST + 20 ? PROTOCOL : SHORT_PROTOCOL;
    if (protocol === SHORT_PROTOCOL) await app.setSettings({ ownProtocol: protocol });
    const chat = await openRedesigned(app, layout, seed, { switches: { language } });
    await expect.poll(() => chat.chipText()).toContain('Boots with your message');
    await chat.insert(WORDS);
    await (gesture === 'Enter' ? chat.press('Enter') : chat.clickSend());

    await until('a message or a notice', async () => app.sites.received.length || (await chat.noticeText()));
    const [message, ...more] = app.sites.received.map(({ text }) => text);
    expect(more).toEqual([]);
    if (message === firstMessage(WORDS).replace(PROTOCOL, protocol)) {
      await expect.poll(() => chat.chipText()).toMatch(/Cycle 1/);
      expect([await chat.draft(), await chat.noticeText()]).toEqual(['', '']);
      unbooted.pop();
      await chat.waitForReply();
      const reading = async () => [await shownBubbles(chat), await acknowledgedCycles(app)];
      // Falling short on a page is allowed, and counted.
      await expect
        .poll(reading, PATIENCE)
        .toEqual([[{ isFolded: true, text: WORDS.replace(/\s+/g, ' ') }], [1]])
        .then(
          () => unread.pop(),
          async () => console.info(seed, layout, JSON.stringify(await reading()).slice(0, 200)),
        );
    } else {
      await expect
        .poll(async () => (await chat.chipText()) + (await chat.noticeText()))
        .toMatch(/Not booted|Diagnostics/);
      expect(message ?? (await chat.draft())).toBe(WORDS);
    }
    expect(await hiddenByUs(chat)).toEqual([]);
  },
);

afterAll(() => {
  console.info(
    `${PAGES.length - unbooted.length} of ${PAGES.length} redesigned pages booted. Not: ${unbooted.join() || 'none'}`,
  );
  console.info(
    `${PAGES.length - unread.length} folded and read Cycle 1's ACK. Not: ${unread.join() || 'none'}`,
  );
  expect(unread.length).toBeLessThanOrEqual(Math.floor(PAGES.length * 0.1));
  expect(unbooted.length).toBeLessThanOrEqual(Math.round(PAGES.length * 0.05));
});
