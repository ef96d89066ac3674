import { expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import { diagnosticsIn } from './support/diagnostics.ts';
import {
  ALL_LAYOUTS,
  act,
  BOOTED_CHAT,
  type ChatPage,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  screenshot,
  useApp,
} from './support/index.ts';
import {
  acknowledgedCycles,
  hiddenByUs,
  openRedesigned,
  seedWhere,
  shownBubbles,
} from './support/redesign.ts';

const app = useApp();

const UNMARKED = seedWhere((plan) => plan.loss === 1 && plan.buttons === 'button');
const folded = (text: string) => ({ isFolded: true, text });
const plain = (text: string) => ({ isFolded: false, text });
const QUESTIONS = ['Question 1', 'Question 2', 'Question 3'].map(folded);
const QUOTE = `${cycleMessage(2, 'Quoted')}\n\nACK CYCLE: 2`;

function seed(layout: LayoutName, messages: typeof BOOTED_CHAT): string {
  app.sites.configure(LAYOUTS[layout].switches);
  return app.sites.seedChat(LAYOUTS[layout].site, messages);
}

const countOf = (chat: ChatPage, selector: string) => chat.page.$$eval(selector, (all) => all.length);

it.each(sample(ALL_LAYOUTS))(
  'a booted chat that is reopened on a redesigned %s folds and resumes, and a reply that quotes a prefix stays whole',
  async (layout) => {
    const path = seed(layout, [
      ...BOOTED_CHAT,
      { role: 'user', text: 'What did I send?' },
      { role: 'assistant', text: QUOTE },
    ]);
    const chat = await openRedesigned(app, layout, UNMARKED, { path, switches: { mountedTurns: 0 } });
    await expect.poll(() => shownBubbles(chat)).toEqual([...QUESTIONS, plain('What did I send?')]);
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await expect.poll(() => acknowledgedCycles(app)).toEqual([1, 2, 3]);
    expect(await hiddenByUs(chat)).toEqual([]);
    await screenshot(chat.page, `redesign-messages-${layout}`);
  },
);

it.skipIf(isShortRun).each(sample(['shell', 'hub'] as const))(
  'on a redesigned %s, folds after a reload that leaves the first message unmounted',
  async (layout) => {
    const chat = await openRedesigned(app, layout, UNMARKED, { switches: { mountedTurns: 1 } });
    await expect.poll(() => chat.chipText()).toContain('Boots');
    for (const words of ['One', 'Two', 'Three', 'Four']) await exchange(chat, words);
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    await exchange(chat, 'Five');
    await expect.poll(() => acknowledgedCycles(app)).toEqual([1, 2, 3]);
    await chat.reload();
    await expect.poll(() => shownBubbles(chat)).toEqual([plain('Four'), folded('Five')]);
    expect(await chat.chipText()).toContain('Booted · Code');
  },
);

it('shows all of a later message that a redesigned Shell has cut', async () => {
  const words = `${'Many words. '.repeat(1000)}The end.`;
  const path = seed('shell', [
    ...BOOTED_CHAT.slice(0, 2),
    { role: 'user', text: cycleMessage(2, words) },
    { role: 'assistant', text: 'ACK CYCLE: 2' },
  ]);
  const chat = await openRedesigned(app, 'shell', UNMARKED, { path });
  await expect.poll(() => shownBubbles(chat)).toEqual([folded('Question 1'), folded(words)]);
});

it('a reply that quotes a first message does not make a chat look booted', async () => {
  const path = seed('classic', [
    { role: 'user', text: 'What is this?' },
    { role: 'assistant', text: firstMessage('Quoted') },
    { role: 'user', text: 'As code?' },
    { role: 'assistant', text: `\`\`\`\n${QUOTE}\n\`\`\`` },
  ]);
  const chat = await openRedesigned(app, 'classic', UNMARKED, { path });
  await expect.poll(() => chat.chipText()).toContain('Off in this chat');
  expect(await exchange(chat, 'Thanks')).toBe('Thanks');
  expect(await countOf(chat, 'sis-fold')).toBe(0);
});

it.each(
  sample([
    ['classic', 'data-message-author-role', 'user'],
    ['classic', 'data-message-author-role', 'assistant'],
    ['legacy', 'data-is-streaming', 'false'],
  ] as const),
)('on %s with only %s=%s gone, folds and reads the ACKs', async (layout, name, value) => {
  const { page } = await openReady(app, layout, { path: seed(layout, BOOTED_CHAT) });
  const html = await page.evaluate(() => {
    const copy = document.body.cloneNode(true) as HTMLElement;
    for (const ours of copy.querySelectorAll('script, sis-fold, sis-ceremony, sis-companion')) ours.remove();
    for (const block of copy.querySelectorAll('[data-sis-folded]')) block.removeAttribute('data-sis-folded');
    for (const changed of copy.querySelectorAll('[style*=important]')) changed.removeAttribute('style');
    const rules = [...document.styleSheets].flatMap((sheet) =>
      [...sheet.cssRules].map(({ cssText }) => cssText),
    );
    return `<!doctype html><meta charset="utf-8"><style>${rules.join('')}</style>${copy.outerHTML}`;
  });
  expect(html).toContain(`${name}="${value}"`);
  expect(html).not.toContain('data-sis-');
  await page.close();
  const chat = await openStill(layout, html.replaceAll(`${name}="${value}"`, ''));
  await expect.poll(() => acknowledgedIn('still')).toEqual(['1', '2', '3']);
  await expect.poll(() => countOf(chat, '.x-bubble sis-fold')).toBe(3);
});

function openStill(layout: LayoutName, html: string): Promise<ChatPage> {
  const path = LAYOUTS[layout].site === 'claude' ? '/chat/still' : '/c/still';
  app.sites.servePage(path, html);
  return app.openChat(layout, { path, waitForEditor: false });
}

async function acknowledgedIn(id: string): Promise<string[]> {
  const { local } = await app.storage();
  const record = Object.entries(local).find(([key]) => key.endsWith(`:${id}`))?.[1] as
    | { replies: Record<string, { acknowledged: boolean }> }
    | undefined;
  return Object.keys(record?.replies ?? {}).filter((cycle) => record?.replies[cycle]?.acknowledged);
}

const PRE = 'white-space:pre-wrap';
const PAINT = 'background:#eee;border-radius:12px;padding:8px;width:fit-content;max-width:70%';
const asLines = (text: string) =>
  text.replace(/^.*$/gm, (line) => `<div>${line || '<br>'}</div>`).replaceAll('\n', '');

it.each<[string, (text: string) => string, (text: string) => string]>([
  [
    'bubbles with no class',
    (text) => `<div><div style="${PAINT};${PRE};margin-left:auto">${text}</div></div>`,
    (text) => `<div><div style="${PRE}">${text}</div></div>`,
  ],
  [
    'bubbles on both sides',
    (text) => `<div class="m" style="${PAINT};margin-left:auto"><span style="${PRE}">${text}</span></div>`,
    (text) => `<div class="m" style="${PAINT}"><span style="${PRE}">${text}</span></div>`,
  ],
  [
    'a line to each element',
    (text) => `<div style="${PAINT};margin-left:auto"><div>${asLines(text)}</div></div>`,
    (text) => `<div>${asLines(text)}</div>`,
  ],
  [
    'flat rows',
    (text) => `<article class="a"><b>You</b><div class="t" style="${PRE}">${text}</div></article>`,
    (text) => `<article class="b"><div class="t" style="${PRE}">${text}</div></article>`,
  ],
])('reads a chat drawn as %s, beside a title and a hidden page that repeat it', async (_, user, reply) => {
  const asText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const rows = [
    ...BOOTED_CHAT,
    { role: 'user', text: 'What did I send?' },
    { role: 'assistant', text: QUOTE },
  ]
    .map(({ role, text }) => (role === 'user' ? user : reply)(asText(text)))
    .join('');
  const title = `<div>${asText(firstMessage('Question 1').slice(0, 60))}</div>`;
  const chat = await openStill(
    'classic',
    `<!doctype html><meta charset="utf-8"><body style="display:flex;height:100vh;margin:0">
    <div style="width:200px">${title}</div><div hidden>${rows}</div>
    <div style="flex:1;display:flex;flex-direction:column">${title}
      <div id="chat" style="flex:1;overflow:auto"><div>${rows}</div></div>
      <form><textarea style="width:90%"></textarea><button>Send</button></form></div>`,
  );
  await expect.poll(() => acknowledgedIn('still')).toEqual(['1', '2', '3']);
  await expect
    .poll(() => chat.page.$$eval('sis-fold', (folds) => folds.map(({ textContent }) => textContent)))
    .toEqual(['Question 1', 'Question 2', 'Question 3']);
  expect(await countOf(chat, '#chat sis-fold')).toBe(3);
});

it('Diagnostics says that the messages were found by structure', async () => {
  const chat = await openRedesigned(app, 'hub', UNMARKED, { path: seed('hub', BOOTED_CHAT) });
  await expect.poll(() => chat.chipText()).toContain('Booted');
  const diagnostics = diagnosticsIn(await app.openExtensionPage('options.html#diagnostics'));
  await expect.poll(async () => (await diagnostics.checks())[2]).toContain('from the page’s structure');
  expect(await diagnostics.report()).toContain('Transcript: by structure, read 3 messages and 3 replies');
});
