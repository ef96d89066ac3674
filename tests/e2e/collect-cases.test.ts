import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../scripts/paths.ts';
import { lacksShared, sample } from '../scope.ts';
import {
  collectFrom,
  describeDrawn,
  openCollected,
  openPage,
  readCase,
  showItem,
} from './support/capture.ts';
import { raise, seedStore, storedTexts } from './support/collected.ts';
import { axeViolations, screenshot, useApp } from './support/index.ts';

const app = useApp();
const CAPTURES = join(ROOT, '../shared/captures');
const QUESTION = '<div data-test-render-count="1"><div data-testid="user-message"><p>Hello</p></div></div>';
const asReply = (html: string) =>
  `${QUESTION}<div data-test-render-count="2"><div data-is-streaming="false">${html}</div></div>`;
const collect = async (name: string, html: string) =>
  collectFrom(app, await openPage(app, name.startsWith('claude') ? 'legacy' : 'shell', html));
const seed = (...texts: string[]) =>
  seedStore(
    app,
    texts.toReversed().map((text, index) => ({ id: `${index}`, text, createdAt: 0 })),
  );

it.each([
  'chatgpt-citations',
  'chatgpt-guest-reply',
  'chatgpt-long-code',
  'chatgpt-marks',
  'chatgpt-maths-without-mathml',
  'claude-reply-extras',
])('%s is collected as it reads', async (name) => {
  const text = readCase(`pages/${name}.expected.md`).trim();
  expect(await collect(name, readCase(`pages/${name}.html`))).toEqual({ said: 'Collected', text });
});

it('chatgpt-image-only-reply has no text, and the older answer is not stored', async () => {
  expect((await collect('chatgpt', readCase('pages/chatgpt-image-only-reply.html'))).said).toContain(
    'no text',
  );
  expect(await storedTexts(app)).toEqual([]);
});

it('claude-notice: a banner by the composer is no error, and no part of the reply', async () => {
  expect(await collect('claude', readCase('pages/claude-notice.html'))).toEqual({
    said: 'Collected',
    text: 'Hi.',
  });
});

it('claude-artifact-card: the card is named, with a warning, in a whole reply and in a selection', async () => {
  const chat = await openPage(app, 'legacy', readCase('pages/claude-artifact-card.html'));
  const collected = {
    said: 'Collected. A document or player is not kept, only its name.',
    text: '[Attachment: Egg timer]\n\nPress Start to run it.',
  };
  expect(await collectFrom(app, chat)).toEqual(collected);
  const select = (selector: string) =>
    chat.page.$eval(selector, (node) => getSelection().selectAllChildren(node));
  await select('[data-is-streaming]');
  expect(await collectFrom(app, chat, 'selection')).toEqual(collected);
  await select('.standard-markdown');
  expect(await collectFrom(app, chat, 'selection')).toEqual({
    said: 'Collected',
    text: 'Press Start to run it.',
  });
});

it('literal signs, powers and indices are shown as the page showed them, and can be searched for', async () => {
  await collect('claude', asReply(readCase('files/reply-literal.html') + readCase('files/reply-sup.html')));
  const view = await openCollected(app);
  await view.waitForSelector('.collected-item');
  await view.type('input[type=search]', '3*4 in __init__');
  await expect
    .poll(() => view.$$eval('.collected-item mark', (marks) => marks.map((mark) => mark.textContent)))
    .toEqual(['3*4 in __init__']);
  expect(await view.$eval(await showItem(view), describeDrawn)).toEqual([
    String.raw` Multiply 2*3*4 in __init__.py on \\server\share.`,
    ' # of users',
    ' A dose of 10‹sup›6 ‹›cells in H‹sub›2‹›O',
  ]);
});

it('keeps merged cells in their columns, blocks inside a cell, and says when a formula has no source', async () => {
  const table =
    '<table><tr><th colspan=2>A<th>B<tr><td rowspan=2>1<td>2<td><ul><li>x<li>y</ul><tr><td>3<td>4</table>';
  const formula = '<p>Take <span class=katex><span>3</span><span>n</span></span>.<span hidden>no</span></p>';
  expect(await collect('claude', asReply(table + formula))).toEqual({
    said: expect.stringContaining('A formula is not kept'),
    text: '| A |  | B |\n| --- | --- | --- |\n| 1 | 2 | • x<br>• y |\n|  | 3 | 4 |\n\nTake [Formula].',
  });
});

describe('the Formatted view', () => {
  it('shows entities, footnotes, right-to-left text and a break in a cell, and loads no maths for them', async () => {
    const items = readCase('files/view-small.md').split(/(?<=item >>)\n\n/);
    await seed(...items);
    const view = await openCollected(app);
    const drawn = async (place: number) => view.$eval(await showItem(view, place), describeDrawn);
    expect(await drawn(1)).toEqual([' AT&T 5\u00a0kg © —']);
    expect(await drawn(2)).toEqual([' Claim.‹sup›1', ' ‹sup›1 ‹›Smith']);
    expect(await drawn(4)).toEqual(['[0,0] a', '[1,0] one', '[1,0] two']);
    const blocks = `${await showItem(view, 3)} :is(p, li, td)`;
    expect(await view.$$eval(blocks, (all) => all.map((each) => getComputedStyle(each).direction))).toEqual(
      Array(5).fill('rtl'),
    );
    await screenshot(view, 'formatted-right-to-left');
    expect(await view.evaluate(() => [...document.fonts].length)).toBe(0);
    expect((await storedTexts(app)).toReversed()).toEqual(items);
  });

  it.each(sample([false, true]))(
    'typesets maths from its own files, and leaves bad TeX as text (dark: %s)',
    async (dark) => {
      const more = String.raw`$\vec{v}\Bigg(\bigg(\fcolorbox{red}{none}{x}$ costs $5 and $10. $\nonsense{x}$ $\href{https://chatgpt.com/a}{b}\includegraphics{https://chatgpt.com/c}$

- [x] Done[^a] with 10<sup>6</sup> and ~~that~~

[^a]: A note`;
      await seed(readCase('files/view-maths.md').replace('<< end', () => `\n${more}\n<< end`));
      const view = await openCollected(app, { dark, viewport: { width: 400, height: 700 } });
      const shown = await showItem(view);
      expect((await view.$eval(shown, describeDrawn)).slice(0, 3)).toEqual([
        String.raw` ⟦\begin{bmatrix} a & b \\ c & d \end{bmatrix}⟧`,
        String.raw` Set ⟦\{x\}⟧, ⟦x_1⟧, ⟦\mathbf{x}_{i} + \mathbf{y}_{j}⟧`,
        expect.stringContaining(String.raw`⟧ costs $5 and $10. $\nonsense{x}$ `),
      ]);
      const fonts = await view.evaluate(async () =>
        [...(await document.fonts.ready)].map(({ status }) => status),
      );
      expect([fonts.includes('loaded'), fonts.includes('error')]).toEqual([true, false]);
      expect(await view.$$(`${shown} :is(img, [href])`)).toEqual([]);
      expect(app.sites.requests.filter(({ host }) => host === 'chatgpt.com')).toEqual([]);
      await screenshot(view, `formatted-maths-${dark ? 'dark' : 'light'}`);
      if (dark) expect(await axeViolations(view, `${shown} p:first-of-type`)).toEqual([]);
    },
  );
});

describe.skipIf(lacksShared('captures'))('markup saved from the live sites', () => {
  /** The captures come without their style sheets. */
  const read = (name: string) =>
    `<style>.hidden{display:none}svg{width:20px;height:20px}</style>${readFileSync(join(CAPTURES, `${name}.html`), 'utf8').replace(/<(?:img|use|link)\b[^>]*>/g, '')}`;

  const letters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '');

  it.each([
    ['chatgpt-classic-2026-03-code', 'example:\n\n```python\nprint("Hello, World!")\n```'],
    [
      'chatgpt-classic-2026-03-five-turns',
      '# 🐹 Golang\n\n```go\npackage main\n\nimport (\n    "crypto/sha256"',
    ],
    ['chatgpt-classic-citations', '130 cfm (≈220 m³/h).\n\n**Rule of thumb:** Buy'],
    ['chatgpt-shell-2026-09-finished', 'OK'],
    ['claude-2025-08-code', '**Software Stack:**\n\n```bash\n# Simple setup with Ollama\nollama pull'],
    ['claude-2025-08-one-turn', 'table:\n\n[Attachment: DeepSeek Model Variants Comparison Table]\n\nYes'],
  ])('%s keeps every paragraph, item and cell of its last reply, in order', async (name, passage) => {
    const isClaude = name.startsWith('claude');
    // Some captures are cut from below the transcript's root, or hold no question.
    const html = isClaude ? QUESTION + read(name) : `<div id=thread>${read(name)}</div>`;
    const chat = await openPage(app, isClaude ? 'legacy' : 'shell', html);
    const { said, text } = await collectFrom(app, chat);
    expect(text).toContain(passage);
    expect(said).toMatch(name.endsWith('one-turn') ? /A document or player is not kept/ : /^Collected$/);
    const replies = await chat.page.$$(
      '.markdown, [data-is-streaming], [data-markdown-text-style=assistant-message]',
    );
    const shown = await replies
      .at(-1)
      .$$eval(
        ':is(p, h1, h2, h3, h4, li:not(:has(li, p)), th, td):not([data-testid=message-warning] *)',
        (blocks) =>
          blocks.map((block) => {
            for (const pill of block.querySelectorAll('[data-testid=webpage-citation-pill]')) pill.remove();
            return block.textContent;
          }),
      );
    const kept = letters(text.replace(/\]\(http\S+\)|<br>/g, ''));
    let at = 0;
    for (const block of shown) {
      at = kept.indexOf(letters(block), at);
      expect(at, block).not.toBe(-1);
    }
    expect(text).not.toMatch(/US EPA|ability to run the code|\+\d\b|^Copy|^Run$/m);
  });

  it('a reply that is still being thought about is not collected', async () => {
    const chat = await openPage(app, 'shell', read('chatgpt-shell-2026-09-streaming'));
    await expect.poll(() => chat.chipText()).toContain('SIS');
    await raise(app, chat, 'menu', 'collect-reply');
    await expect.poll(() => chat.noticeText()).toMatch(/no reply/i);
    expect(await storedTexts(app)).toEqual([]);
  });

  it('Guest keeps its formats and the link that is a button, and drops its sources', async () => {
    const chat = await openPage(app, 'shell', read('chatgpt-guest-2026-09'));
    expect((await collectFrom(app, chat)).text).toBe(
      'The current release is **v26.10.0**.\n\nSee [Official Node.js releases](https://nodejs.org/en/about/previous-releases) for the schedule.',
    );
    await chat.page.$eval('[data-assistant-markdown] h2', (heading) =>
      getSelection().selectAllChildren(heading.closest('li')),
    );
    expect((await collectFrom(app, chat, 'selection')).text.split('\n\n')).toEqual([
      '## Test',
      '- **Bold**\n- Item two',
      '1. First\n2. Second',
      '```python\nprint("hello")\n```',
      '| A | B |\n| --- | --- |\n| 1 | 2 |',
      'Inline math: $E=mc^2$',
      '$$a+b$$',
      '> Blockquote',
      '[Example](https://example.com/)',
    ]);
  });
});
