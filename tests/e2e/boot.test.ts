import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { ALL_LAYOUTS, cycleMessage, firstMessage, isFirefox, useApp } from './support/index.ts';

const app = useApp();

describe.each(isFirefox ? sample(ALL_LAYOUTS, 0, 3) : ALL_LAYOUTS)('%s', (layout) => {
  it('boots through three cycles, shows only the user’s words, then leaves messages untouched', async () => {
    const chat = await app.openChat(layout);
    await expect.poll(() => chat.chipText()).toContain('Boots with your message');

    expect((await chat.send('One')).text).toBe(firstMessage('One'));
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    await chat.waitForReply();
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
    await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
    await chat.waitForReply();
    expect((await chat.send('Three')).text).toBe(cycleMessage(3, 'Three'));
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await chat.waitForReply();
    expect((await chat.send('Four')).text).toBe('Four');

    await expect.poll(() => chat.bubbles()).toEqual(['One', 'Two', 'Three', 'Four']);
    expect(await chat.noticeText()).toBe('');
  });
});
