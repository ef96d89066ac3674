import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { storedTexts } from './support/collected.ts';
import { exchange, firstMessage, openReady, screenshot, useApp } from './support/index.ts';

const app = useApp();

it.each(sample(['shell', 'classic', 'hub'] as const))(
  'a rate limit’s reason stays readable on %s, and the lean text is not offered',
  async (layout) => {
    app.allowErrors(/status of 429/);
    app.sites.queueReply({ error: 'rate-limit' });
    const chat = await openReady(app, layout);
    await chat.send('Hello');
    await expect.poll(() => chat.noticeText()).toContain('did not take the message');
    const isCovered = await chat.page.$eval(chat.selectors.error, (error) => {
      const notice = document.querySelector('sis-companion').shadowRoot.querySelector('[data-part=notice]');
      const [a, b] = [error, notice].map((element) => element.getBoundingClientRect());
      return a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right;
    });
    await screenshot(chat.page, `rate-limit-${layout}`);
    expect(isCovered).toBe(false);
    expect(await chat.noticeText()).not.toContain('lean');
    expect(await exchange(chat, '!')).toBe(firstMessage('Hello!'));
  },
);

describe('the failure row of a signed-out page', () => {
  async function sendIntoFailure() {
    const html = readFileSync(
      new URL('../fixtures/cases/pages/chatgpt-guest-failure.html', import.meta.url),
      'utf8',
    );
    app.sites.servePage('/', `<!doctype html><meta charset=utf-8>${html}`);
    const chat = await openReady(app, 'guest');
    await chat.type('One');
    await chat.clickSend();
    return chat;
  }

  it('is a failed send and no reply, so the protocol goes again', async () => {
    const chat = await sendIntoFailure();
    await expect.poll(() => chat.noticeText()).toMatch(/did not answer.*The line is down Copy/);
    expect(await chat.chipText()).toBe('SIS Boots with your message');
    const answer = await app.inExtension(async () => {
      const [tab] = await chrome.tabs.query({ url: 'https://chatgpt.com/*' });
      const payload = { id: 'a', source: 'latest-reply' };
      return chrome.tabs.sendMessage(tab.id, { type: 'collected:from-page', payload });
    });
    expect([answer.value.isStored, await storedTexts(app)]).toEqual([false, []]);
    await chat.type('Two');
    await chat.clickSend();
    await expect
      .poll(() => chat.page.evaluate(() => window.sent))
      .toEqual([firstMessage('One'), firstMessage('Two')]);
  });

  it('stops a handshake, which quotes it', async () => {
    await app.setSettings({ bootStyle: 'handshake' });
    const chat = await sendIntoFailure();
    await expect.poll(() => chat.noticeText()).toContain('“The line is down”');
    expect(await chat.draft()).toBe('One');
  });
});
