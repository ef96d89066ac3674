import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { block, collectBlock, storedItems } from './support/collected.ts';
import { axeViolations, openReady, screenshot, texts, useApp } from './support/index.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();
const kept = async () => (await storedItems(app)).filter((item) => !item.deletedAt).map(({ text }) => text);
const collectedTabs = () =>
  app.inExtension(async () => {
    const contexts = await chrome.runtime.getContexts({ contextTypes: ['TAB'] });
    return contexts.filter(({ documentUrl }) => documentUrl?.endsWith('/collected.html')).length;
  });

it.each(sample(['shell', 'guest', 'hub'] as const))(
  '%s: Undo takes back the last Collect, and returns its words',
  async (layout) => {
    const chat = await openReady(app, layout, { dark: layout === 'hub' });
    const first = await collectBlock(chat, 'First');
    const words = `Function: Collect\n${block('Title: Second', 'Item: 2*3  and <b>')}`;
    await chat.insert(words);
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toBe('Second ✕ Undo Open');
    await screenshot(chat.page, `collect-confirmation-${layout}`);
    await chat.clickUi('Undo');
    await expect.poll(() => chat.noticeText()).toContain('Your words are back');
    expect([await chat.draft(), await kept()]).toEqual([words, [first]]);

    await chat.clickSend();
    await expect.poll(() => chat.noticeText()).toBe('Second ✕ Undo Open');
    expect(await kept()).toHaveLength(2);
    await chat.insert('Typed since');
    if (layout === 'shell') await app.stopWorker();
    await chat.clickUi('Undo');
    await expect.poll(() => chat.noticeText()).toContain('Your words are back');
    expect([await chat.draft(), await kept(), texts(app)]).toEqual([`${words}\nTyped since`, [first], []]);
  },
);

it('the confirmation, the in-page panel and the popup each open Collected', async () => {
  const chat = await openReady(app, 'classic');
  await collectBlock(chat, 'Note');
  expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
  await chat.clickUi('Open');
  await expect.poll(collectedTabs).toBe(1);
  await chat.clickChip();
  await expect.poll(() => chat.panelText()).toContain('Collected');
  await screenshot(chat.page, 'collect-panel-link');
  await chat.clickUi('Collected');
  await expect.poll(collectedTabs).toBe(2);
  const popup = await openInTab(app, 'popup.html');
  await popup.page.waitForSelector('footer');
  await screenshot(popup.page, 'collect-popup-link');
  await popup.click('Collected');
  await expect.poll(collectedTabs).toBe(3);
});
