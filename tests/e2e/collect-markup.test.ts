import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { collectFrom, openPage } from './support/capture.ts';
import { useApp } from './support/index.ts';

const app = useApp();
const tex = String.raw;
const REPLY = '#reply';
const PAGES = {
  shell: `<div data-thread-find-target=conversation><div data-turn-key=t><div data-content-search-unit-key="t:0:user"><div data-user-message-bubble><div class=whitespace-pre-wrap>Hello</div></div></div><div id=reply data-markdown-text-style=assistant-message><p>Hi</div></div></div>`,
  legacy: `<div data-test-render-count=1><div data-testid=user-message><p>Hello</div></div><div data-test-render-count=2><div data-is-streaming=false><div id=reply class=standard-markdown><p>Hi</div></div></div>`,
};
const PILL = 'display:inline-block;font:12px sans-serif;border-radius:9px;background:#eee';
const CITATION = '<a class=group/tag data-testid=chatgpt-citation href="https://example.org/">Atlas</a>';
const bar = (language: string) =>
  `<div style=font-size:9px><span>${language}</span><button>Copy</button></div>`;
const fences = (...languages: string[]) => languages.map((name) => `\`\`\`${name}\na\n\`\`\``).join('\n\n');
const table = (...rows: string[]) => rows.toSpliced(1, 0, rows[0].replace(/[^|]+/g, ' --- ')).join('\n');

/** Markup, with « and » around a selection; what is stored; and the warning, if one is due. */
const CASES: [html: string, text: string, warning?: string][] = [
  [
    '<p>e<sup>x<sup>2</sup></sup> SO<sub>4</sub><sup>2−</sup>',
    'e<sup>x<sup>2</sup></sup> SO<sub>4</sub><sup>2−</sup>',
  ],
  ['<p>So <math><mfrac><mn>1</mn><msqrt><mi>x</mi></msqrt></mfrac></math>.', tex`So $\frac{1}{\sqrt{x}}$.`],
  [
    '<p><math><semantics><mi>x</mi><annotation encoding=text/plain>ex</annotation><annotation encoding=application/x-tex>x_1</annotation></semantics></math>',
    '$x_1$',
  ],
  [
    '<p data-end=2345>Take <span class=katex>2<span>3</span></span>',
    'Take [Formula]',
    'A formula is not kept',
  ],
  [
    '<p>True<sup><a href=#a>1</a></sup><sup><a href=#b>2</a></sup>, <a href=#c>below</a><ol><li>Atlas <a href=#d>↩</a></ol>',
    'True<sup>[1][2]</sup>, below\n\n1. Atlas',
  ],
  [
    `<p>Press <kbd style="${PILL}">Esc</kbd> <span style="${PILL}">twice</span>, <mark>then</mark> say <q>done</q>`,
    'Press Esc twice, **then** say “done”',
  ],
  [
    '<dl><dt>Owl<dd>A bird</dl><details><summary>Answer</summary><p>Nine</details>',
    '**Owl**\n\nA bird\n\nAnswer\n\nNine',
  ],
  ['<ol start=7><li>a<li value=10>b<li>c</ol>', '7. a\n\n10) b\n11) c'],
  ['<ol><li>a</li><ul><li>x</ul><li>b</ol>', '1. a\n   - x\n2. b'],
  ['<p><input type=checkbox> Tea', '☐ Tea'],
  [
    '<p>Far<p style=margin-top:99999px><img loading=lazy alt=Owl src=https://example.org/owl.png>',
    'Far\n\n![Owl](https://example.org/owl.png)',
    'An image is not kept',
  ],
  ['<ol reversed><li>a<li>b</ol>', '2. a\n\n1) b'],
  ['<ol type=a><li>x<li><p>y</ol><p>or<ol type=I start=14><li>z</ol>', '- a. x\n- b. y\n\nor\n\n- XIV. z'],
  [
    '<table><tr><th>A<th hidden>no<th>B<tr hidden><td>no<tr><td><input type=checkbox checked><td hidden>no<td><button role=checkbox></button></table>',
    table('| A | B |', '| ☑ | ☐ |'),
  ],
  [
    '<table><tr><th>Fast<tr><td><svg width=16 height=16 aria-label=Yes></svg></table>',
    table('| Fast |', '| [Image: Yes] |'),
    'An image is not kept',
  ],
  [
    '<div role=table><div role=row><div>A</div><div>B</div></div><div role=row><div>1</div><div>2</div></div></div>',
    table('| A | B |', '| 1 | 2 |'),
  ],
  [
    '<pre><code><span style=display:block><span style=user-select:none>1</span>a</span><span style=display:block>b<i hidden>no</i></span></code></pre>',
    '```\na\nb\n```',
  ],
  ['<pre><div aria-hidden=true>1</div><div class=cm-content><div>a</div></div></pre>', '```\na\n```'],
  [
    '<pre><code>a</code>\n<code>b</code></pre><pre>run <code>c</code></pre>',
    '```\na\nb\n```\n\n```\nrun c\n```',
  ],
  [
    ['js', 'python', '', 'go'].map((name) => `<pre>${bar(name)}<code>a</code></pre>`).join(''),
    fences('js', 'python', '', 'go'),
  ],
  [
    `<div>${bar('js')}<pre><code>a</code></pre></div><pre><code>a</code></pre><div>${bar('go')}<pre><code>a</code></pre></div><div><pre><code>a</code></pre></div>`,
    fences('js', '', 'go', ''),
  ],
  [`<pre>${bar('js')}<code>a</code></pre><pre><code>a</code></pre>`, fences('js', '')],
  ['<table><tr><th>A<th>B<th rowspan=2>C<tr><td>1</table>', table('| A | B | C |', '| 1 |  |  |')],
  [`<ul><li>Owls hunt.${CITATION}Larks sing${CITATION}.</ul>`, '- Owls hunt. Larks sing.'],
  ['<ul><li style=display:flex;gap:9px><span>10</span><span>20</span></ul>', '- 10 20'],
  [
    tex`<blockquote>See <button data-assistant-sources-payload='[{"url":"https:\/\/example.org/?a\u0026b"}]'>this</button></blockquote>`,
    '> See [this](https://example.org/?a&b)',
  ],
  [
    '<p>Sales<p><canvas aria-label="By month"></canvas>',
    'Sales\n\n[Diagram: By month]',
    'A diagram is not kept',
  ],
  ['<p>Subject:<input value=Lunch><p><textarea>At noon?</textarea>', 'Subject: Lunch\n\nAt noon?'],
  [
    '<p>a<i style=position:absolute;left:-9999px>no</i><i style=opacity:0>no</i><i style=font-size:0>no</i> <span aria-hidden=true>b</span></p><div style=height:0;overflow:hidden><p>no</div><div hidden=until-found><p>no</div><hr>',
    'a b\n\n---',
  ],
  ['<p>On <del><b>«Monday»</b></del> Friday', '<del>**Monday**</del>'],
  ['<ol type=a><li>x<li>y«y<li>z»z</ol>', '- b. y\n- c. z'],
  ['<ul><li><input type=checkbox checked> «a<li><input type=checkbox> b»</ul>', '- [x] a\n- [ ] b'],
];

/** Sent as source. */
function draw(reply: Element, html: string) {
  reply.innerHTML = html;
  const walker = document.createTreeWalker(reply, NodeFilter.SHOW_TEXT);
  const ends: [Text, number][] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    for (let at = node.data.search(/[«»]/); at >= 0; at = node.data.search(/[«»]/)) {
      node.deleteData(at, 1);
      ends.push([node, at]);
    }
  }
  if (ends.length > 0) getSelection().setBaseAndExtent(...ends[0], ...ends[1]);
}

it.each(sample(['shell', 'legacy'] as const))(
  '%s: markup that Markdown does not make keeps its meaning',
  async (layout) => {
    const chat = await openPage(app, layout, PAGES[layout]);
    for (const [html, text, warning] of CASES) {
      await chat.page.$eval(REPLY, draw, html);
      expect
        .soft(await collectFrom(app, chat, html.includes('«') ? 'selection' : 'latest-reply'), html)
        .toEqual({
          said: warning ? expect.stringContaining(warning) : 'Collected',
          text,
        });
    }
  },
);
