import { describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { block } from './support/collected.ts';
import { actOnDraft } from './support/draft-actions.ts';
import { cycleMessage, firstMessage, openReady, texts, useApp } from './support/index.ts';

const app = useApp();
const openLexical = (switches = {}) =>
  openReady(app, 'guest', { switches: { guestLexical: true, ...switches } });

describe("Guest's Lexical editor", () => {
  it.each(
    sample(
      ['Why is the sky blue?', '  indented  twice\n\n\ttab 😀 <b>&amp;</b>\nlast', '\nafter a blank line'],
      1,
    ),
  )('boots a chat with %j', async (words) => {
    const chat = await openLexical();
    await chat.insert(words);
    await chat.press('Enter');
    await expect.poll(() => texts(app)).toEqual([firstMessage(words)]);
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    expect((await chat.bubbles()).map((bubble) => bubble.trim())).toEqual([words.trim()]);
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
  });

  it.skipIf(isShortRun)('is left with the words alone when the site will not send', async () => {
    const chat = await openLexical({ maxLength: 2000 });
    await chat.type('One\ntwo');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('lean');
    expect(await chat.draft()).toBe('One\ntwo');
    await chat.type('!');
    expect(await chat.draft()).toBe('One\ntwo!');
  });

  it('is emptied by a Collect, which is not sent', async () => {
    const chat = await openLexical();
    await chat.insert(block('Item: kept'));
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('Collected');
    await expect.poll(() => chat.draft()).toBe('');
    expect((await chat.send('One')).text).toBe(firstMessage('One'));
  });

  it('takes a template', async () => {
    const chat = await openLexical();
    await chat.focus();
    await actOnDraft(app, { type: 'template', name: 'Collect' });
    await chat.page.keyboard.type('Birds');
    await chat.press('Tab');
    await chat.page.keyboard.type('Owls');
    await expect.poll(() => chat.draft()).toMatch(/^<< start.*\nDomain: Birds\n.*Project: Owls\nTitle: \n/);
  });

  it('takes a template at the end of a line in mid-draft', async () => {
    await app.setSettings({ ownTemplates: [{ name: 'Pair', text: 'left\nright' }] });
    const chat = await openLexical();
    await chat.type('One\ntwo');
    await chat.press('ArrowUp');
    await actOnDraft(app, { type: 'template', name: 'Pair' });
    expect(await chat.draft()).toBe('One\nleft\nright\ntwo');
  });

  it.skipIf(isShortRun)('keeps what is typed during a send for the next message', async () => {
    const chat = await openLexical({ stateLagMs: 400 });
    await chat.type('One');
    await chat.press('Enter');
    await chat.type('Two\nthreee');
    await chat.press('Backspace');
    await expect.poll(() => texts(app)).toEqual([firstMessage('One')]);
    await expect.poll(() => chat.draft()).toBe('Two\nthree');
  });

  it.skipIf(isShortRun)('goes through a handshake', async () => {
    await app.setSettings({ bootStyle: 'handshake' });
    const chat = await openLexical();
    await chat.type('One\ntwo');
    await chat.clickSend();
    await expect.poll(() => texts(app)[3], { timeout: 30_000 }).toBe('One\ntwo');
  });
});
