import './fake-browser';
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { END_MARKER, START_MARKER } from '@/lib/shared/collected/blocks';
import { labelOf, readFields, writeBlock } from '@/lib/shared/collected/fields';
import { isCollect } from '@/lib/shared/collected/is-collect';
import { newItems } from '@/lib/shared/collected/merge-items';
import { itemsOfCollect } from '@/lib/shared/collected/message-items';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import {
  AROUND_MARKERS,
  BRACKETS,
  both,
  CONTAINERS,
  hardWrap,
  LABELS,
  LINE_ENDS,
  OTHERS,
  runTogether,
} from './kept-forms';

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/cases/files/${name}`, import.meta.url), 'utf8');
const read = (content: BlobPart) => readCollectedFile(new File([content], 'notes'));
const imported = async (content: string) => (await read(content)).items.map(({ text }) => readFields(text));
const typed = (draft: string) => (isCollect(draft) ? itemsOfCollect(draft).map(readFields) : 'sent');
const block = (...lines: string[]) => [START_MARKER, ...lines, END_MARKER].join('\n');

const CLEAN = fixture('clean.md');
const ITEMS = [
  { domain: 'Cooking', project: 'Desserts', title: 'Custard', body: 'Bake at 150 °C.' },
  { domain: 'Work', project: 'Billing', title: 'Retry rule', body: 'Stop after 3 tries.' },
  { domain: 'Travel', project: 'Japan', title: 'Station', body: 'Meet at the north gate.' },
];
const FORMS = { ...BRACKETS, ...AROUND_MARKERS, ...LABELS, ...CONTAINERS, ...LINE_ENDS, ...OTHERS };
const CASES = [
  'one-line-all',
  'pandoc-line-breaks',
  'dataview',
  'bold-labels-colon-out',
  'bold-end-markers',
  'quote',
  'entities',
];

describe('blocks give the same items, imported or typed', () => {
  it.each([
    ...Object.entries(FORMS).map(([name, form]) => [name, form(CLEAN)]),
    ...CASES.map((name) => [`the case ${name}`, fixture(`import-${name}.md`)]),
  ])('with %s', async (_name, text) => {
    expect(text).not.toBe(CLEAN);
    expect(await imported(text)).toEqual(ITEMS);
    expect(await read(text)).toMatchObject({ looseLines: [], unclosedLines: [] });
    expect(typed(text)).toEqual(ITEMS);
    expect(typed(`Function: Collect\n${text}`)).toEqual(ITEMS);
    expect(newItems(newItems([], (await read(CLEAN)).items, 0), (await read(text)).items, 0)).toEqual([]);
  });

  it.each(Object.entries({ ...BRACKETS, ...LABELS, ...LINE_ENDS }))(
    'and none for the untouched template with %s',
    (_name, form) => {
      const template = form(writeBlock({ domain: '', project: '', title: '', body: '' }));
      expect([template, `> ${template.replaceAll('\n', '\n> ')}`].map(typed)).toEqual([[], []]);
    },
  );

  const maybe = (forms: object) => fc.option(fc.constantFrom(...Object.keys(forms)), { freq: 3 });
  const compose = (names: (string | null)[]) => both(...names.map((name) => (name ? FORMS[name] : String)));

  it('with any decorations together', async () => {
    const property = fc.asyncProperty(
      fc.tuple(maybe(LABELS), maybe(LINE_ENDS), maybe(CONTAINERS), maybe(BRACKETS)),
      async (names) => {
        expect(await imported(compose(names)(CLEAN))).toEqual(ITEMS);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 400 });
    const marked = fc.property(
      fc.tuple(maybe(LABELS), maybe(AROUND_MARKERS), maybe(BRACKETS)),
      fc.constantFrom('', '> ', '  '),
      (names, lead) => {
        expect(typed(compose(names)(CLEAN).replace(/^/gm, lead))).toEqual(ITEMS);
      },
    );
    await fc.assert(marked, { seed: 14, numRuns: 400 });
  });

  it('when run together and wrapped at any width', async () => {
    const spelling = fc.constantFrom(null, 'escaped brackets', 'entities', 'guillemets');
    const property = fc.asyncProperty(
      fc.integer({ min: 30, max: 110 }),
      spelling,
      fc.constantFrom('', '> '),
      async (width, name, lead) => {
        const text = both(runTogether, compose([name]), hardWrap(width))(CLEAN).replace(/^/gm, lead);
        expect(await imported(text)).toEqual(ITEMS);
        expect(itemsOfCollect(text).map(labelOf)).toEqual([
          'Cooking - Custard',
          'Work - Retry rule',
          'Travel - Station',
        ]);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 400 });
  });

  it('and the user’s own text leaves any container exactly as it was', async () => {
    const line = fc.constantFrom(
      ...[
        'plain',
        '> a quote',
        '- a bullet',
        '  - nested',
        '    indented',
        '1. one',
        '**bold** and `code`',
        'C:\\dir\\',
        '',
        '2\\*3 &amp; \\.',
        'a tag<br>',
        'a, b +',
        '12:30 lunch',
      ],
      ...[
        '| Title | Item |',
        'Title: of a book',
        '---',
        `\`\`\`\n${block('Item: shown')}\n\`\`\``,
        `\`${START_MARKER}\` opens one`,
      ],
    );
    const body = fc.array(line, { maxLength: 6 }).map((lines) => ['First', ...lines, 'last'].join('\n'));
    const property = fc.asyncProperty(
      body,
      fc.constantFrom(...Object.keys(CONTAINERS)),
      async (text, name) => {
        const item = { ...ITEMS[0], body: text };
        const contained = CONTAINERS[name](
          writeBlock(item).replaceAll('<< end of collected item >>\n', '<< end  of collected item >>\n'),
        );
        const same = { ...item, body: text.replaceAll('end of', 'end  of') };
        expect(await imported(contained)).toEqual([same]);
        expect(itemsOfCollect(contained)).toEqual([contained]);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 400 });
  });
});

it.each([
  [
    'a wrapped title and item',
    '\\<\\< start collected item \\>\\>\n\nTitle: A title that is long enough for pandoc to carry it over to a\nsecond line\n\nItem: And an item of snake\\_case words that is long enough for the very\nsame thing.\n\n\\<\\< end of collected item \\>\\>',
    {
      title: 'A title that is long enough for pandoc to carry it over to a second line',
      body: 'And an item of snake_case words that is long enough for the very same thing.',
    },
  ],
  [
    'entities throughout',
    '&lt;&lt; start collected item &gt;&gt;\nTitle: Q&amp;A\nItem: a &lt; b',
    { title: 'Q&A', body: 'a < b' },
  ],
  [
    'a label’s word in a title',
    block('Title: Public Domain: a history', 'Item: x'),
    { title: 'Public Domain: a history', body: 'x' },
  ],
  [
    'own line breaks after a run-on marker',
    `${START_MARKER} Title: The last item: Z Item: one\ntwo\nthree\n${END_MARKER}`,
    { title: 'The last item: Z', body: 'one\ntwo\nthree' },
  ],
  [
    'marks that are part of a title',
    block('Title: __init__ and **kwargs in C:\\', 'Item: x'),
    { title: '__init__ and **kwargs in C:\\', body: 'x' },
  ],
  [
    'a line of one’s own among the labels',
    block('Title: T', 'Tags: a', 'Item: x'),
    { title: 'T', body: 'Tags: a\nx' },
  ],
  [
    'a table that names a label',
    block('| Title | Year |', '| Emma | 1815 |'),
    { body: '| Title | Year |\n| Emma | 1815 |' },
  ],
  [
    'a quoted block in an item',
    block('Item: see', `> ${START_MARKER}`, `> ${END_MARKER}`),
    { body: `see\n> ${START_MARKER}\n> ${END_MARKER}` },
  ],
  [
    'the end marker cited in an item',
    block(`Item: end with \`${END_MARKER}\``, 'always'),
    { body: `end with \`${END_MARKER}\`\nalways` },
  ],
  ['a break tag in code', block('Item:', '```', 'a<br>', '```'), { body: '```\na<br>\n```' }],
  ['an empty title above a line of one’s own', block('Title:', 'Tags: a', 'Item: x'), { body: 'Tags: a\nx' }],
  [
    'a title in quotation marks',
    block('Title: "Yes"', 'Item: grep ^import'),
    { title: '"Yes"', body: 'grep ^import' },
  ],
  [
    'a table where the Item label is left out',
    block('Domain: D', 'Title: T', '| Item | Price |'),
    { domain: 'D', title: 'T', body: '| Item | Price |' },
  ],
  ['only symbols', block('Item:', '---', '👍'), { body: '---\n👍' }],
])('reads %s', async (_name, text, fields) => {
  expect(await imported(text)).toEqual([{ domain: '', project: '', title: '', ...fields }]);
});

it.each([
  [
    'a line block',
    `| ${START_MARKER}\n| Domain: D\n| Title: T\n| Item: o\n  ne\n| two\n| ${END_MARKER}`,
    'o ne\ntwo',
  ],
  ['a field list', block(':Domain: D', ':Title: T', ':Item: one', '   two'), 'one\ntwo'],
  ['definitions', block('Domain', '   D', 'Title', '   T', 'Item', '   one', '', '     two'), 'one\n\n  two'],
  [
    'pandoc’s definitions',
    block('Domain', ':   D', 'Title', ':   T', 'Item', '', ':   one', '    two'),
    'one\ntwo',
  ],
  [
    'a grid',
    block('+---+---+', '| Domain | D |', '| Title | T |', '| Item | one |', '|  | two |', '+---+---+'),
    'one\ntwo',
  ],
  [
    'an outline',
    `- ${block('\t- Domain: D', '\t- Title: T', '\t- Item: one', '\t  two', '\t\t- child', '\t- three')}`,
    'one\ntwo\n- child\nthree',
  ],
  [
    'numbered lines',
    block('Domain: D', 'Title: T', 'Item: one', 'two').replace(/^/gm, (_, at) => `  ${at}\t`),
    'one\ntwo',
  ],
])('takes an item of several lines out of %s', async (_name, text, body) => {
  expect(await imported(text)).toEqual([{ domain: 'D', project: '', title: 'T', body }]);
});

it('undoes a converter’s wrapping of paragraphs, and leaves code and tables alone', async () => {
  const words = fc.array(fc.constantFrom('a', 'word', 'considerable', 'naïve', 'Ωμέγα'), {
    minLength: 1,
    maxLength: 60,
  });
  const paragraph = words.map((each) => each.join(' '));
  const fixed = fc.constantFrom(
    '``` python\nif a:\n    b\n```',
    `| ${'wide '.repeat(30)}|\n|---|\n| 1 |`,
    '- a\n- b',
  );
  const property = fc.asyncProperty(
    fc.tuple(paragraph, fc.array(fc.oneof(paragraph, fixed), { maxLength: 4 }), paragraph),
    fc.integer({ min: 60, max: 100 }),
    async (parts, width) => {
      const item = { ...ITEMS[0], body: parts.flat().join('\n\n') };
      const converted = BRACKETS['escaped brackets'](writeBlock(item))
        .split('\n\n')
        .map((part) => (/^[`|-]/.test(part) ? part : hardWrap(width)(part.replaceAll('\n', ' '))));
      expect(await imported(converted.join('\n\n'))).toEqual([item]);
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

it('reads through terminal codes wherever they fall', async () => {
  const code = fc.constantFrom('\x1b[0m', '\x1b[38;5;208m', '\x1b[K');
  const property = fc.asyncProperty(fc.uniqueArray(fc.nat(CLEAN.length)), code, async (places, each) => {
    const text = [...CLEAN].map((sign, at) => (places.includes(at) ? each + sign : sign)).join('');
    expect(await imported(text)).toEqual(ITEMS);
  });
  await fc.assert(property, { seed: 14, numRuns: 200 });
});

it('reads a wrapped paragraph of a megabyte, and a long run of spaces', async () => {
  const lines = `${'word '.repeat(13)}word\n`.repeat(15_000);
  const [{ body }] = await imported(BRACKETS['escaped brackets'](block(`Item:\n${lines}end`)));
  expect(body).toBe(`${lines.replaceAll('\n', ' ')}end`);
  expect(readFields(block('Title: T', `${' '.repeat(500_000)}a`, 'Item: x')).title).toBe('T');
});

it.each([
  `What does ${START_MARKER} mean?`,
  `${START_MARKER} is a marker. What does it mean?`,
  `\`${START_MARKER}\``,
  `"${START_MARKER}" and "${END_MARKER}"?`,
  `\`${START_MARKER} Title: T Item: x ${END_MARKER}\``,
  `- ${START_MARKER} opens it\n- ${END_MARKER} closes it`,
  `> ${START_MARKER}\nWhat is this?`,
  `> ${block('Item: x').replaceAll('\n', '\n> ')}\n\nIs this right?`,
  `\`\`\`\n${CLEAN}\`\`\``,
  `> ~~~text\n${CLEAN.replace(/^/gm, '> ')}~~~`,
  '---',
])('does not take %j for a Collect', (draft) => expect(isCollect(draft)).toBe(false));

it.each([
  ['a wiki link', fixture('import-wiki-first.md'), [1]],
  ['front matter', `---\ntags: [a]\n---\n${CLEAN}`, [2]],
  ['a task', `[ ] sort these\n${CLEAN}`, [1]],
  ['an image', `<img src="a.png">\n\n${CLEAN}`, [1]],
  [
    'a mail’s greeting',
    `On Monday, you wrote:\r\r${CLEAN.replace(/^/gm, '> ').replaceAll('\n', '\r')}\r-- \rMe`,
    [1, 25],
  ],
  ['an explanation', `\`${START_MARKER}\` opens an item,\nand it ends at ${END_MARKER}.\n${CLEAN}`, [1, 2]],
])('imports a file with %s, and names the lines that it passed over', async (_name, text, looseLines) => {
  expect(await imported(text)).toEqual(ITEMS);
  expect(await read(text)).toMatchObject({ looseLines });
});

it('names a block that has no end marker', async () => {
  expect(await read(CLEAN.slice(0, -40))).toMatchObject({ unclosedLines: [15] });
});

it.each([
  [CLEAN.replace(`\n${START_MARKER}`, '\n[start collected item]'), 'Line 8 looks like a marker'],
  [CLEAN.replace(END_MARKER, '<< end of collected items >>'), 'Line 6 looks like a marker'],
  [CLEAN.replace(`\n${START_MARKER}`, '\n'), 'Line 13 ends a block that has no start'],
  [CLEAN.replace(`\n${START_MARKER}`, `\nMonday: ${START_MARKER}`), 'Line 8 has text before'],
  [CLEAN.replace(END_MARKER, `${END_MARKER} see also`), 'Line 6 has text after'],
  [block('| Domain | Sub-Domain or Project | Title | Item |', '| a | b | c | d |'), 'labels at line 2'],
  [
    `From: a@example.com\nContent-Transfer-Encoding: quoted-printable\n\n${CLEAN.replace('°', '=C2=B0')}`,
    'Line 2 shows that this is a saved e-mail',
  ],
  [CLEAN.replaceAll(END_MARKER, '<< end >>'), 'Line 6 looks like a marker'],
  [
    CLEAN.replace(`${END_MARKER}\n\n${START_MARKER}`, '<< end item >>\n\n<< start item >>'),
    'Line 8 looks like a marker',
  ],
  [`<?xml version="1.0"?>\n<!DOCTYPE en-export>\n<en-export>\n${CLEAN}`, 'XML export'],
  [fixture('import-page.html'), 'is a web page'],
  [`<html xmlns:o="urn:schemas-microsoft-com:office:office">\n<body>${CLEAN}`, 'is a web page'],
  ['MIME-Version: 1.0\nContent-Type: multipart/related; boundary="a"\n\n--a', 'is a web page'],
])('refuses unclear file %# and names the cause', (text, cause) => expect(read(text)).rejects.toThrow(cause));
