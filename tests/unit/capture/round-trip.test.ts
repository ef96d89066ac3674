import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { writeMarkdown } from '@/lib/worker/page-markdown/write-markdown';
import { formatted } from './formatted';

vi.mock('@/lib/shared/i18n', () => ({ t: (key) => key }));

const WORDS =
  String.raw`* ** _ __ \ \\ ~ ~~ $ $5 5$ $$ [ ] [1] [x] [^1] ]( ( ) \( \) \[ \] < > <b> <br> </em> <sup> & &amp; # ## - + 1. 2) = --- | ! : . , " a word 2*3*4 __init__.py snake_case C:\dir \\host\share __bold__ 漢字 。 مرحبا ؟ é 😀`.split(
    ' ',
  );
const text = fc
  .array(fc.oneof(fc.constantFrom(...WORDS, '`', '```'), fc.constantFrom(' ', ' ', 'a', 'b c')), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => parts.join('').replace(/ +/g, ' '));
const solid = text.map((each) => each.trim() || 'x');
const leaf = fc.oneof(
  { arbitrary: text, weight: 4 },
  solid.map((text) => ({ kind: 'code', text })),
  fc.constantFrom('x_1', 'a*b*c', '\\{x\\}', '|x|', 'a+', '5 xy').map((text) => ({ kind: 'maths', text })),
);
const mark = (inner) =>
  fc
    .record({
      kind: fc.constantFrom('em', 'strong', 'del', 'sup', 'link'),
      children: fc.array(inner, { minLength: 1, maxLength: 3 }),
    })
    .map((each) => (each.kind === 'link' ? { ...each, href: 'https://example.org/a_(b)' } : each));
const line = fc.array(
  fc.oneof({ arbitrary: leaf, weight: 2 }, mark(fc.oneof({ arbitrary: leaf, weight: 3 }, mark(leaf)))),
  { minLength: 1, maxLength: 4 },
);

/** Each sign with the marks that it stands in, however they nest. */
function signsOf(outline: string): string[] {
  const open = [];
  const signs = [];
  for (const [found, tag] of outline.matchAll(/‹(\w+)⟦|⟧|[\s\S]/gu)) {
    if (tag) open.push(tag);
    else if (found === '⟧') open.pop();
    else if (found.trim()) signs.push(`${found} ${[...new Set(open)].sort()}`);
  }
  return signs;
}
const tagOf = (kind) => (kind === 'link' ? 'a' : kind);
const outlineOf = (pieces) =>
  pieces
    .map((piece) =>
      typeof piece === 'string' ? piece : `‹${tagOf(piece.kind)}⟦${piece.text ?? outlineOf(piece.children)}⟧`,
    )
    .join('');

const PLACES = {
  'a paragraph': [(children) => children, (inner) => `‹p⟦${inner}⟧`],
  'a second line': [(children) => ['a | b\n', ...children], (inner) => `‹p⟦a | b${inner}⟧`],
  'a heading': [(children) => [{ block: 'heading', level: 2, children }], (inner) => `‹p⟦${inner}⟧`],
  'a quoted list': [
    (children) => [{ block: 'quote', children: [{ block: 'list', items: [{ children }] }] }],
    (inner) => `‹blockquote⟦‹ul⟦‹li⟦${inner}⟧⟧⟧`,
  ],
  'a cell': [
    (children) => [
      {
        block: 'table',
        aligns: [],
        rows: [
          [[], []],
          [children, ['z']],
        ],
      },
    ],
    (inner) => `‹table⟦‹tbody⟦‹tr⟦‹td⟦${inner}⟧‹td⟦z⟧⟧⟧⟧`,
  ],
};

it.each(Object.keys(PLACES))('any text and marks in %s are shown as they were captured', async (name) => {
  const [place, around] = PLACES[name];
  await fc.assert(
    fc.property(line, (pieces) => {
      const stored = writeMarkdown(place(pieces));
      expect(signsOf(formatted(stored, '‹')), stored).toEqual(signsOf(around(outlineOf(pieces))));
    }),
    { seed: 14, numRuns: 1500 },
  );
});

it.each([
  'snake_case and a[1] cost $5 or $10',
  '2 * 3 < 7 & AT&T',
  String.raw`C:\Users\me`,
  'about ~5 km, #1',
  '<< start collected item >>',
])('stores %s with no backslash added', (words) => expect(writeMarkdown([words])).toBe(words));

it.each(['>$5C:\\dir', '>[1]\\a'])('shows %s, a path that opens like a quote', (words) => {
  expect(formatted(writeMarkdown([words]))).toBe(`p⟦${words}⟧`);
});

it('writes bold before Arabic punctuation with signs', () => {
  expect(writeMarkdown([{ kind: 'strong', children: ['نعم'] }, '؟'])).toBe('**نعم**؟');
});

it('keeps two lists apart, and a fence inside code', () => {
  const list = { block: 'list', start: 1, items: [{ children: ['a'] }] } as const;
  expect(formatted(writeMarkdown([list, list, { block: 'code', text: '```\nx\n```' }] as never))).toBe(
    'ol⟦li⟦a⟧⟧ol⟦li⟦a⟧⟧pre⟦```\nx\n```⟧',
  );
});
