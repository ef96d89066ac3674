import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { act, axeViolations, exchange, firstMessage, openReady, texts, useApp } from './support/index.ts';
import { openInPagePanel } from './support/surfaces.ts';

const app = useApp();

it('opens also when the chip changes while it is pressed', async () => {
  const chat = await openReady(app, 'hub');
  await chat.page.hover('sis-companion >>> [data-part=chip] b');
  await chat.page.mouse.down();
  await act(app, chat, { type: 'pick-overlay', on: true });
  await expect.poll(() => chat.chipText()).toContain('Report pending');
  await chat.page.mouse.up();
  await expect.poll(() => chat.panelText()).toContain('Report');
});

it.each(
  sample([
    ['shell', false],
    ['hub', true],
  ] as const),
)('picks by keyboard on %s, and no key reaches the composer', async (layout, dark) => {
  const chat = await openReady(app, layout, { dark });
  await chat.type('Draft');
  await openInPagePanel(chat);
  await chat.page.keyboard.type('leak');
  for (const key of ['Enter', 'ArrowDown', 'Tab', 'Space']) await chat.press(key);
  await expect.poll(() => chat.chipText()).toContain('Creative pending Report pending');
  expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
  await chat.press('Escape');
  expect(await chat.panelText()).toBe('');
  expect(await chat.draft()).toBe('Draft');
  expect(texts(app)).toEqual([]);

  // The focus is back on the chip.
  await chat.press('Enter');
  await expect.poll(() => chat.panelText()).toContain('Creative goes with your next message');
  await chat.click(chat.selectors.editor);
  expect(await chat.panelText()).toBe('');
  await chat.clickSend();
  await expect.poll(() => texts(app)).toEqual([firstMessage('Draft', 'Mode: Creative', 'Overlay: Report')]);
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged · Creative · Report');
});

it.each(sample(['guest', 'hub'] as const))('works at the caret on %s, in a narrow window', async (layout) => {
  await app.setSettings({
    ownModes: [{ name: 'Legal', purpose: '', rules: 'Cite the clause.' }],
    ownTemplates: [{ name: 'Bug', text: 'Seen: ' }],
  });
  const chat = await openReady(app, layout, { viewport: { width: 320, height: 640 } });
  await chat.type('()');
  await chat.press('ArrowLeft');
  // A click on the page takes the selection out of the composer.
  await chat.page.mouse.click(160, 10);
  await openInPagePanel(chat);
  const box = await (await chat.page.$('sis-companion >>> [data-part=panel]'))?.evaluate((panel) => {
    const { left, right, top, bottom } = panel.getBoundingClientRect();
    return { isInside: left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight };
  });
  expect(box).toEqual({ isInside: true });
  await chat.clickUi('Legal');
  await chat.clickUi('Bug');
  await expect.poll(() => chat.draft()).toBe('(Seen: )');
  await chat.page.keyboard.type('it');
  await expect.poll(() => chat.draft()).toBe('(Seen: it)');
  for (const _ of 'it') await chat.press('Shift+ArrowLeft');
  await openInPagePanel(chat);
  await chat.clickUi('Wrap selection as…');
  await chat.clickUi('Commentary');
  await expect.poll(() => chat.draft()).toBe('(Seen: -[ it ]-)');
  await openInPagePanel(chat);
  await chat.clickUi('Show mode and overlay');
  await expect.poll(() => chat.noticeText()).toContain('Mode: Legal');
  await chat.page.waitForSelector(`${chat.selectors.editor}:focus`);
  await chat.clickSend();
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  expect(texts(app)[0]?.split('\n').slice(-3)).toEqual(['Mode: Legal', '', '(Seen: -[ it ]-)']);
});

it.each(sample(['shell', 'hub'] as const))(
  'shows all of itself by a new chat on %s, in a laptop’s window',
  async (layout) => {
    const chat = await openReady(app, layout, { viewport: { width: 1280, height: 680 } });
    await openInPagePanel(chat);
    const hidden = await chat.page.$eval('sis-companion >>> [data-part=panel]', (panel) => ({
      below: panel.scrollHeight - panel.clientHeight,
      beside: Math.max(0, panel.getBoundingClientRect().right - innerWidth),
    }));
    expect(hidden).toEqual({ below: 0, beside: 0 });
  },
);

it('the chip drops whole parts in a narrow window, and takes them back in a wide one', async () => {
  await app.setSettings({ defaultMode: 'Antidrift', defaultOverlay: true });
  const chat = await openReady(app, 'shell');
  const whole = 'SIS Boots with your message Antidrift pending Report pending';
  await expect.poll(() => chat.chipText()).toBe(whole);
  await chat.page.setViewport({ width: 480, height: 700 });
  await expect.poll(() => chat.chipText()).toBe('SIS Antidrift pending Report pending');
  const cut = await chat.page.$$eval('sis-companion >>> [data-part=chip] span', (parts) =>
    parts.filter((part) => part.scrollWidth > part.clientWidth),
  );
  expect(cut).toEqual([]);
  await chat.page.setViewport({ width: 1280, height: 700 });
  await expect.poll(() => chat.chipText()).toBe(whole);
});

it('resumes after a pause, ignores clicks by the page’s scripts, and closes with its chat', async () => {
  await app.setSettings({ paused: true });
  const chat = await openReady(app, 'shell');
  await expect.poll(() => chat.chipText()).toContain('Paused');
  await openInPagePanel(chat);
  await chat.clickUi('Resume');
  await expect.poll(() => chat.panelText()).toContain('Boots with your message');
  await chat.page.$eval('sis-companion >>> [value=Code]', (radio) => (radio as HTMLElement).click());
  expect(await exchange(chat, 'One')).toBe(firstMessage('One'));

  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  await openInPagePanel(chat);
  await chat.page.evaluate(() => document.querySelector<HTMLElement>('nav a[href="/"]')?.click());
  await expect.poll(() => chat.chipText()).toContain('Boots with');
  expect(await chat.panelText()).toBe('');
});
