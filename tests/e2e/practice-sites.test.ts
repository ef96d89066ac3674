// The other browser tests mean something only if the practice sites are as awkward as they claim to be.
import { describe, expect, it } from 'vitest';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import type { SeedMessage } from '../sites/server.ts';
import type { Switches } from '../sites/switches.ts';
import { ALL_LAYOUTS, type ChatPage, useApp } from './support/index.ts';
import { openRedesigned, seedWhere } from './support/redesign.ts';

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

/** The site saves a draft when its state has caught up with the editor. */
const caughtUp = (chat: ChatPage) =>
  chat.page.waitForFunction(() => Object.values(localStorage).join().includes('"a"'));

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
    await caughtUp(chat);
    await pressUntrustedEnter(chat);
    await chat.type('b');
    await expect
      .poll(async () => [sentTexts(), await chat.draft()])
      .toEqual(ignored ? [[], 'ab'] : [['a'], 'b']);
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
    await caughtUp(chat);
    await chat.page.$eval(`${chat.selectors.editor} p`, (paragraph) => paragraph.prepend('added'));
    await expect.poll(() => chat.draft()).toBe('a');
  });

  it('keeps the draft when Send does nothing', async () => {
    const chat = await app.openChat(layout, { switches: { sendDoesNothing: true } });
    await chat.type('a');
    await chat.press('Enter');
    await chat.clickSend();
    await chat.type('b');
    expect([sentTexts(), await chat.draft()]).toEqual([[], 'ab']);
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

  it('marks a turn on Shell complete before its reply starts, and cancelled after Stop', async () => {
    const chat = await app.openChat('shell', { switches: { hydrationMs: 50 } });
    app.sites.queueReply({ thinkMs: 60_000 });
    await chat.send('One');
    const state = () =>
      chat.page.$eval('[data-turn-key]', (turn) => turn.getAttribute('data-talvt-turn-state'));
    await chat.page.waitForSelector(chat.selectors.stop);
    expect(await state()).toBe('complete');
    await chat.click(chat.selectors.stop);
    await expect.poll(state).toBe('cancelled');
  });

  it.each([true, false])('renders a bubble that holds a fence on Shell: %s', async (renderFencedUserText) => {
    const text = '# Title\n```\ncode\n```';
    const chat = await openSeeded('shell', [{ role: 'user', text }, ...TWO_TURNS.slice(1, 2)], {
      renderFencedUserText,
    });
    expect(await textsAt(chat, `${chat.selectors.userBubble} h1`)).toEqual(
      renderFencedUserText ? ['Title'] : [],
    );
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

const RICH_REPLY = [
  '**Bold**, *italic*, ~~struck~~, H<sub>2</sub>O, $5 or $10, $a_1$ and \\(b^2\\).[Bird Book +2](https://example.org/ "cite")',
  'Bats.[Cave Guide +1](https://example.org/ "cite-popover") See [this](https://example.org/ "reference").',
  '$$\nc\n=\n\\frac{1}{2}\n$$',
  '\\[d\\]',
  '---',
  '- [x] Done\n  - Nested\n- [ ] Open',
  '| A | B |\n| - | -: |\n| 1 | 2 |',
  '```mermaid\ngraph LR\nEgg --> Owl\n```',
  '```writing\nDear **all**\n```',
  '```warning\nNear the limit\n```',
].join('\n\n');

const openReply = (layout: LayoutName, text: string, switches?: Partial<Switches>) =>
  openSeeded(
    layout,
    [
      { role: 'user', text: 'Show me' },
      { role: 'assistant', text },
    ],
    switches,
  );

describe('replies and queues', () => {
  it.each([
    [
      'shell',
      '[data-d-font-style] ~ [data-d-text-decoration], p [data-d-component=badge], [role=checkbox][aria-checked=true], [data-testid=chatgpt-writing-block] .ProseMirror',
    ],
    ['classic', 'em ~ del, [data-testid=webpage-citation-pill], li > p > input:checked, svg text'],
    ['guest', 'button[data-assistant-url-reference], [data-assistant-markdown-table] th, li li'],
    ['hub', 'a[class*="group/tag"], [data-testid=message-warning], sub'],
    ['legacy', 'a[class*="group/tag"], [data-testid=message-warning], hr'],
  ] as const)('draws a rich reply in the markup of %s', async (layout, marks) => {
    const chat = await openReply(layout, RICH_REPLY, { trustedTypes: true });
    const tex = await chat.page.$$eval('annotation, [data-math-source]', (elements) =>
      elements.map((element) => element.getAttribute('data-math-source') ?? element.textContent),
    );
    expect(tex).toEqual(['a_1', 'b^2', 'c\n=\n\\frac{1}{2}', 'd']);
    for (const mark of marks.split(', ')) expect(await chat.page.$(mark), mark).not.toBeNull();
  });

  it('draws only part of a long code block on Shell, and keeps its source unless it is plain text', async () => {
    const code = Array.from({ length: 150 }, (_, line) => `print(${line})`).join('\n');
    const chat = await openReply('shell', `~~~python\n${code}\n~~~\n\n~~~\n${code}\n~~~`);
    expect(await textsAt(chat, '.cm-line')).toHaveLength(72);
    const sources = await chat.page.$$eval('[data-chatgpt-copy-code]', (elements) =>
      elements.map((element) => element.getAttribute('data-chatgpt-copy-code')),
    );
    expect(sources).toEqual([`\n${code}`]);
  });

  it.each(['shell', 'guest', 'hub'] as const)('draws a rich reply on a redesigned %s', async (layout) => {
    const chat = await openRedesigned(
      app,
      layout,
      seedWhere((plan) => plan.loss === 1),
    );
    app.sites.queueReply(RICH_REPLY);
    await chat.send('Show me');
    await chat.waitForReply();
    expect(await textsAt(chat, chat.selectors.reply)).toEqual([expect.stringContaining('Near the limit')]);
    expect(
      await chat.page.$(
        '[data-d-font-style=italic], [data-assistant-math-rendered=inline], [data-testid=message-warning]',
      ),
    ).toBeNull();
  });

  it('queues a message sent during a reply on Hub, and sends it afterwards', async () => {
    const chat = await app.openChat('hub', { switches: { queueDuringReply: true } });
    app.sites.queueReply({ hold: true });
    await chat.send('One');
    await chat.type('Two');
    await chat.press('Enter');
    await expect.poll(() => textsAt(chat, chat.selectors.queuedMessage)).toEqual(['Two']);
    expect(sentTexts()).toEqual(['One']);
    app.sites.release();
    await expect.poll(() => chat.bubbles()).toEqual(['One', 'Two']);
  });

  it("refuses more than 12,000 characters on Claude's free plan", async () => {
    const chat = await app.openChat('hub', { switches: { claudeFreePlan: true } });
    await chat.insert('a'.repeat(12_000));
    await chat.page.waitForSelector(`${chat.selectors.send}:enabled`);
    await chat.type('a');
    await expect.poll(() => textsAt(chat, chat.selectors.error)).toEqual(['Your message is too long.']);
    expect(await chat.page.$(`${chat.selectors.send}:disabled`)).not.toBeNull();
  });

  it("keeps a project's new chat in the project, without the slug", async () => {
    const chat = await app.openChat('shell', { path: '/g/g-p-68c1f0-garden/project' });
    const { chatId } = await chat.send('One');
    await expect.poll(() => chat.path()).toBe(`/g/g-p-68c1f0/c/${chatId}`);
  });
});
