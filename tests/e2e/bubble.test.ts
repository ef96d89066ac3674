import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { LAYOUTS } from '../sites/layouts.ts';
import { foldLabels } from './support/ceremony.ts';
import { MOD } from './support/draft-input.ts';
import { act, BOOTED_CHAT, exchange, firstMessage, openReady, screenshot, useApp } from './support/index.ts';

const app = useApp();

it.each(sample(['hub', 'shell', 'classic'] as const))(
  'long words on %s stay collapsible, and neither Find nor a screen reader meets what is folded',
  async (layout) => {
    const log = Array.from({ length: 150 }, (_, line) => `line ${line} failed`).join('\n');
    const path = app.sites.seedChat(LAYOUTS[layout].site, [
      { role: 'user', text: firstMessage(log) },
      ...BOOTED_CHAT.slice(1, 4),
    ]);
    const chat = await openReady(app, layout, { path });
    const height = () => chat.page.$eval(chat.selectors.userBubble, (bubble) => bubble.clientHeight);
    await expect.poll(() => chat.bubbles()).toEqual([log, 'Question 2']);
    await expect.poll(height).toBeLessThan(350);
    await screenshot(chat.page, `long-words-${layout}`);
    await chat.page.click('sis-fold >>> [data-part=more]');
    expect(await height()).toBeGreaterThan(2500);
    await chat.page.click('sis-fold >>> [data-part=more]');
    expect(await height()).toBeLessThan(350);

    await expect.poll(() => foldLabels(chat)).toHaveLength(2);
    // Firefox's `find()` is not its Find bar, and does not look into shadow roots.
    if (app.isFirefox) return;
    const finds = (words: string) =>
      chat.page.evaluate((wanted) => Reflect.get(window, 'find')(wanted, true, false, true), words);
    expect([await finds('Antidrift'), await finds('ACK CYCLE'), await finds('Bootloader')]).toEqual([
      false,
      false,
      false,
    ]);
    await chat.page.click('sis-fold >>> summary');
    expect(await finds('Antidrift')).toBe(true);
    if (layout !== 'hub') return;
    const headings = await chat.page.$$eval('main >>> h3', (all) =>
      all.filter((heading) => heading.checkVisibility()).map(({ textContent }) => textContent.slice(0, 30)),
    );
    expect(headings.sort()).toEqual([
      'The assistant said: Answer 1',
      'The assistant said: Answer 2',
      'You said: Question 2',
      'You said: line 0 failed line 1',
    ]);
  },
);

it('the first bubble on Shell shows what was typed, and ArrowUp after a reload recalls no Mode line of ours', async () => {
  const chat = await openReady(app, 'shell');
  const words = '2*3*4 in __init__';
  await exchange(chat, words);
  await exchange(chat, 'Two');
  await exchange(chat, 'Three');
  async function recall(): Promise<void> {
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await chat.reload();
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await chat.focus();
    await chat.press('ArrowUp');
  }
  await act(app, chat, { type: 'pick-mode', mode: 'Code' });
  expect(await exchange(chat, 'Four')).toBe('Mode: Code\n\nFour');
  await recall();
  await expect.poll(() => chat.draft()).toBe('Four');
  await expect.poll(async () => (await chat.bubbles())[0]).toBe(words);

  await chat.waitUntilIdle();
  await chat.press(`${MOD}+a`);
  await chat.press('Backspace');
  await exchange(chat, 'Mode: Focus\n\nFive');
  await recall();
  await chat.type('!');
  await chat.waitUntilIdle();
  expect(await chat.draft()).toBe('Mode: Focus\n\nFive!');
  expect((await chat.bubbles()).at(-1)).toBe('Mode: Focus\n\nFive');
});
