import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import { scrambleAttributes } from '../sites/scramble/attributes.ts';
import { collectFrom, describeDrawn, openCollected, showItem } from './support/capture.ts';
import { ALL_LAYOUTS, BOOTED_CHAT, type ChatPage, screenshot, useApp } from './support/index.ts';
import { openRedesigned, seedWhere } from './support/redesign.ts';
import { seededReply } from './support/seeded-markdown.ts';

const app = useApp();
/** Every mark is stripped or renamed, and the page still holds the source of long code. */
const UNMARKED = seedWhere(
  (plan) =>
    plan.loss === 1 &&
    JSON.stringify(scrambleAttributes(plan, { 'data-chatgpt-copy-code': 'KEPT' })).includes('KEPT'),
);
const PROSE = '.x-reply .x-prose';

async function openReply(layout: LayoutName, reply: object, switches = {}, seed?: number) {
  app.sites.configure(LAYOUTS[layout].switches);
  const path = app.sites.seedChat(LAYOUTS[layout].site, [
    // The fallback knows the user's messages by a prefix.
    ...(seed ? BOOTED_CHAT : []),
    { role: 'user', text: 'Earlier' },
    { role: 'assistant', text: 'An earlier reply.' },
    { role: 'user', text: 'Last question' },
    { role: 'assistant', text: '', ...reply },
  ]);
  const options = { path, switches };
  const chat = await (seed ? openRedesigned(app, layout, seed, options) : app.openChat(layout, options));
  await chat.page.waitForFunction(() => document.body.textContent.includes('Last question'));
  return chat;
}

async function drawnIn(chat: ChatPage): Promise<string[]> {
  return (await chat.page.$$(PROSE)).at(-1).evaluate(describeDrawn);
}

/** From the start of one phrase to the end of another, each at its last place in the page. */
function select(chat: ChatPage, from: string, to: string): Promise<void> {
  return chat.page.$eval(
    'body',
    (body, first, last) => {
      const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
      const nodes: Text[] = [];
      while (walker.nextNode()) nodes.push(walker.currentNode as Text);
      const [start, end] = [first, last].map((phrase) =>
        nodes.findLast((node) => node.data.includes(phrase) && node.parentElement.closest('.x-prose')),
      );
      (document.activeElement as HTMLElement).blur();
      getSelection().setBaseAndExtent(
        start,
        start.data.indexOf(first),
        end,
        end.data.indexOf(last) + last.length,
      );
    },
    from,
    to,
  );
}

it.each(
  sample(
    [
      ['shell', {}, 1, 0],
      ['shell', { dilReplies: false }, 2, 0],
      ['classic', {}, 3, 0],
      ['guest', {}, 4, 0],
      ['hub', {}, 5, 0],
      ['legacy', { legacy2025: true }, 6, 0],
      ['shell', {}, 7, UNMARKED],
      ['guest', {}, 8, UNMARKED],
      ['hub', {}, 9, UNMARKED],
    ] as const,
    0,
    4,
  ),
)(
  '%s %o: the Formatted view shows what the page showed (seed %i, redesign %i)',
  async (layout, switches, seed, redesign) => {
    // A redesign takes the state off a task box, and the address off a link, that is a button.
    const sample = await seededReply(seed, 40);
    const text = `Start.\n\n${redesign ? sample.replace(/(?<=- )\[[x ]\] | "reference"/g, '') : sample}\n\nEnd.`;
    const chat = await openReply(layout, { text }, switches, redesign);
    const whole = await collectFrom(app, chat);
    const drawn = await drawnIn(chat);
    await select(chat, 'Start.', 'End.');
    expect(await collectFrom(app, chat, 'selection')).toEqual({ said: 'Collected', text: whole.text });
    const view = await openCollected(app);
    expect(await view.$eval(await showItem(view), describeDrawn)).toEqual(drawn);
    expect(drawn.length).toBeGreaterThan(40);
  },
);

describe.each([0, UNMARKED])('redesign %i', (redesign) => {
  const lines = Array.from({ length: 150 }, (_, index) => `line_${index} = ${index};`);
  const fence = (language: string, code: string[]) => `\`\`\`${language}\n${code.join('\n')}\n\`\`\``;

  it('long code is kept whole, wherever it is scrolled to, and a selection takes the lines that it passes', async () => {
    const text = `Before.\n\n${fence('python', lines)}\n\nAfter.`;
    const chat = await openReply('shell', { text }, {}, redesign);
    await chat.page.$eval('.x-code-scroller', (scroller) => scroller.scrollTo(0, 1200));
    await chat.page.waitForFunction(() => !document.body.textContent.includes('line_0 '));
    expect(await collectFrom(app, chat)).toEqual({ said: 'Collected', text });
    await select(chat, 'Before.', 'line_70 = 70;');
    expect((await collectFrom(app, chat, 'selection')).text).toBe(
      `Before.\n\n${fence('python', lines.slice(0, 71))}`,
    );
    await select(chat, 'line_70 ', 'After.');
    expect((await collectFrom(app, chat, 'selection')).text).toBe(
      `${fence('python', lines.slice(70))}\n\nAfter.`,
    );
  });

  it.each(sample(redesign ? (['shell', 'hub'] as const) : ALL_LAYOUTS))(
    '%s: blocks of code in a row each keep their own language',
    async (layout) => {
      const text = ['python', 'js', '', 'bash', ''].map((name) => fence(name, ['a'])).join('\n\n');
      const chat = await openReply(layout, { text: `Code:\n\n${text}` }, { dilReplies: false }, redesign);
      expect((await collectFrom(app, chat)).text).toBe(`Code:\n\n${text}`);
    },
  );

  it('says so when code or a diagram cannot be kept whole, and keeps a writing block', async () => {
    const text = `Before.\n\n${fence('', lines)}\n\n${fence('mermaid', ['graph', 'Egg --> Owl'])}\n\n${fence('writing', ['Dear **Sam**,'])}`;
    const chat = await openReply('shell', { text }, {}, redesign);
    expect((await collectFrom(app, chat)).text).toBe(
      `Before.\n\n${fence('', [...lines.slice(0, 36), '…'])}\n\n[Diagram: Egg, Owl]\n\nDear **Sam**,`,
    );
    await expect
      .poll(() => chat.noticeText())
      .toMatch(/^Collected ✕ Some code is missing.*A diagram is not kept/);
    await screenshot(chat.page, 'collect-shortfall');
    await select(chat, 'Before', 'Before');
    await chat.press('Shift');
    await chat.clickUi('Collect');
    await expect.poll(() => chat.noticeText()).toBe('Collected ✕ Undo Open');
  });

  it.each(sample(['hub', 'legacy'] as const))(
    '%s: leaves out the notices around a reply, and names its image',
    async (layout) => {
      const text = `${fence('banner', ['Needs your computer.'])}\n\nOwls.\n\nBats.\n\n${fence('warning', ['Near your limit.'])}`;
      const chat = await openReply(layout, { text, image: true }, {}, redesign);
      expect(await collectFrom(app, chat)).toEqual({
        said: expect.stringContaining('An image is not kept'),
        text: expect.stringMatching(/^Owls\.\n\nBats\.\n\n\[Image: [^\]]+\]$/),
      });
    },
  );

  it.each(sample(redesign ? (['shell'] as const) : (['shell', 'classic', 'guest', 'hub'] as const)))(
    '%s: an image is not passed over for an older reply',
    async (layout) => {
      const chat = await openReply(layout, { image: true }, {}, redesign);
      expect(await collectFrom(app, chat)).toEqual({
        said: expect.stringContaining('no text'),
        text: undefined,
      });
    },
  );
});

it.each(sample(['hub', 'legacy'] as const))(
  '%s: a reply that is only an Artifact is collected as its name',
  async (layout) => {
    const chat = await openReply(layout, { text: '```artifact\nEgg timer\n```' });
    expect(await collectFrom(app, chat)).toEqual({
      said: expect.stringContaining('only its name'),
      text: '[Attachment: Egg timer]',
    });
  },
);

it.each(sample(['shell', 'classic', 'hub'] as const))(
  '%s: part of a reply keeps its meaning',
  async (layout) => {
    const text =
      '## A title\n\nMeet ~~on Monday~~, dose 10<sup>6</sup> of $\\frac{q}{7}$ in `__x__`.[Book](https://example.org "cite") Then rest.\n\n- one\n- two';
    const chat = await openReply(layout, { text });
    for (const [from, to, stored] of [
      ['title', 'title', 'title'],
      ['Monday', 'Monday', '~~Monday~~'],
      ['dose', '6', 'dose 10<sup>6</sup>'],
      ['q', 'Then', '$\\frac{q}{7}$ in `__x__`. Then'],
      ['__x', '__x', '`__x`'],
      ['rest', 'one', 'rest.\n\n- one'],
    ]) {
      await select(chat, from, to);
      expect((await collectFrom(app, chat, 'selection')).text).toBe(stored);
    }
  },
);
