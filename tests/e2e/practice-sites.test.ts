// The other browser tests mean something only if the practice sites are as awkward as they claim to be.
import { describe, expect, it } from 'vitest';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import type { SeedMessage } from '../sites/server.ts';
import type { Switches } from '../sites/switches.ts';
import { ALL_LAYOUTS, type ChatPage, useApp } from './support/index.ts';

const app = useApp({ installLater: true });

const sentTexts = () => app.sites.received.map(({ text }) => text);

function pressUntrustedEnter(chat: ChatPage): Promise<unknown> {
  return chat.page.$eval(chat.selectors.editor, (editor) =>
    editor.dispatchEvent(
      new KeyboardEvent('keydown', {
        key: 'Enter',
        code: 'Enter',
        keyCode: 13,
        bubbles: true,
        cancelable: true,
      }),
    ),
  );
}

/** Long enough for the site's state to catch up, or for a send to arrive. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 300));

describe.each(ALL_LAYOUTS)('%s, without the extension', (layout) => {
  it('sends exactly what was typed, by Enter and by the button', async () => {
    const text = 'One\n\n  two 😀 日本語';
    const chat = await app.openChat(layout);
    await chat.type(text);
    expect(await chat.draft()).toBe(text);
    await chat.press('Enter');
    await chat.waitForReply();
    await chat.insert('Three');
    await chat.clickSend();
    await expect.poll(sentTexts).toEqual([text, 'Three']);
    await expect.poll(() => chat.bubbles()).toEqual([text, 'Three']);
    expect(await chat.draft()).toBe('');
  });
});

describe.each(['shell', 'classic', 'hub', 'legacy'] as const)('%s', (layout) => {
  it('moves between chats without a page load, and shows a chat again after a reload', async () => {
    const path = app.sites.seedChat(layout === 'shell' || layout === 'classic' ? 'chatgpt' : 'claude', [
      { role: 'user', text: 'Earlier' },
      { role: 'assistant', text: 'Yes.' },
    ]);
    const chat = await app.openChat(layout);
    const loadedAt = () => chat.page.evaluate(() => performance.timeOrigin);
    const firstLoad = await loadedAt();
    await chat.goToChat(path);
    await expect.poll(() => chat.bubbles()).toEqual(['Earlier']);
    await chat.goToNewChat();
    await expect.poll(() => chat.bubbles()).toEqual([]);
    await chat.goToChat(path);
    expect(await loadedAt()).toBe(firstLoad);
    await chat.reload();
    await expect.poll(() => chat.bubbles()).toEqual(['Earlier']);
  });
});

describe.each(['shell', 'hub'] as const)('quirks on %s', (layout) => {
  it('breaks the line on Enter when only Ctrl+Enter sends', async () => {
    const chat = await app.openChat(layout, { switches: { enterKey: 'mod-always' } });
    await chat.type('a');
    await chat.press('Enter');
    await chat.type('b');
    await chat.press('Control+Enter');
    await expect.poll(sentTexts).toEqual(['a\nb']);
  });

  it.each([
    ['sends on', false],
    ['can be made to ignore', true],
  ])('%s a synthetic Enter', async (_, ignored) => {
    const chat = await app.openChat(layout, { switches: { ignoreUntrustedKeys: ignored } });
    await chat.type('a');
    await pause();
    await pressUntrustedEnter(chat);
    await pause();
    await expect.poll(sentTexts).toEqual(ignored ? [] : ['a']);
  });

  it('sends the older text when a script does not wait for the state', async () => {
    const chat = await app.openChat(layout, { switches: { stateLagMs: 1500 } });
    await chat.insert('old');
    await chat.page.waitForSelector(`${chat.selectors.send}:not(:disabled, [aria-disabled=true])`);
    await chat.insert(' new');
    await pressUntrustedEnter(chat);
    await expect.poll(sentTexts).toEqual(['old']);
  });

  it('undoes text that a script puts in when it rejects insertions', async () => {
    const chat = await app.openChat(layout, { switches: { rejectInsertions: true } });
    await chat.type('a');
    await pause();
    await chat.page.$eval(`${chat.selectors.editor} p`, (paragraph) => paragraph.prepend('added'));
    await expect.poll(() => chat.draft()).toBe('a');
  });

  it('keeps the draft when Send does nothing', async () => {
    const chat = await app.openChat(layout, { switches: { sendDoesNothing: true } });
    await chat.type('a');
    await chat.press('Enter');
    await chat.clickSend();
    await pause();
    expect(sentTexts()).toEqual([]);
    expect(await chat.draft()).toBe('a');
  });
});

const TWO_TURNS = ['One', 'First.', 'Two', 'Second.'].map((text, index) => ({
  role: index % 2 ? ('assistant' as const) : ('user' as const),
  text,
}));

async function openSeeded(layout: LayoutName, messages: SeedMessage[], switches: Partial<Switches> = {}) {
  app.sites.configure(LAYOUTS[layout].switches);
  const path = app.sites.seedChat(LAYOUTS[layout].site, messages);
  const chat = await app.openChat(layout, { path, switches });
  await chat.waitForReply();
  return chat;
}

const textsAt = (chat: ChatPage, selector: string) =>
  chat.page.$$eval(selector, (elements) => elements.map((element) => element.textContent));

describe('what the real sites do', () => {
  it('cuts a collapsed bubble on Shell until "Show more" is pressed', async () => {
    const text = 'word '.repeat(2400).trim();
    const chat = await openSeeded('shell', [{ role: 'user', text }, ...TWO_TURNS.slice(1, 2)]);
    const mounted = () => textsAt(chat, '[data-search-result-target]');
    expect(await mounted()).toEqual([text.slice(0, 10_240)]);
    await chat.page.$eval(chat.selectors.showMore, (button) => (button as HTMLElement).click());
    await expect.poll(mounted).toEqual([text]);
  });

  it('opens a branch on a provisional id with its messages, and names it at the next send', async () => {
    const chat = await openSeeded('shell', TWO_TURNS);
    await chat.click(chat.selectors.branchButton);
    await expect.poll(() => chat.bubbles()).toEqual(['One']);
    expect(await chat.path()).toContain('local-chatgpt%3A');
    const { chatId } = await chat.send('Other');
    await expect.poll(() => chat.path()).toBe(`/c/${chatId}`);
    await chat.reload();
    await expect.poll(() => chat.bubbles()).toEqual(['One', 'Other']);
    expect(await chat.page.title()).toBe('One');
  });

  it('drops the later turns on "Try again", and keeps them as a sibling branch', async () => {
    const chat = await openSeeded('hub', TWO_TURNS, { harmlessBanner: true });
    await chat.click(chat.selectors.retryButton);
    await chat.page.waitForSelector(chat.selectors.banner);
    expect(await chat.bubbles()).toEqual(['One']);
    await chat.click(chat.selectors.previousVersion);
    await expect.poll(() => chat.bubbles()).toEqual(['One', 'Two']);
  });

  it.each(ALL_LAYOUTS)('sends a lone file and answers with a picture on %s', async (layout) => {
    const chat = await app.openChat(layout);
    app.sites.queueReply({ image: true });
    await chat.attach('notes.pdf');
    await chat.clickSend();
    await chat.waitForReply();
    expect(app.sites.received).toMatchObject([{ text: '', attachments: ['notes.pdf'] }]);
    expect(await textsAt(chat, chat.selectors.imageReply)).toEqual(['']);
  });

  it.each([true, false])('goes on translating new replies (marks: %s)', async (marks) => {
    const chat = await openSeeded('shell', TWO_TURNS.slice(0, 2));
    await chat.translate({ marks });
    app.sites.queueReply('Some **bold** words\n\n- here');
    expect((await chat.send('Mode')).text).toBe('Mode');
    await expect
      .poll(() => textsAt(chat, chat.selectors.reply))
      .toEqual(['Fuirsto.', 'Suomeo buoldo wuordsohuereo']);
    expect(await chat.bubbles()).toEqual(['Ouneo', 'Muodeo']);
    expect(Boolean(await chat.page.$('.translated-ltr font'))).toBe(marks);
  });
});
