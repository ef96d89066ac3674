import './fake-browser';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { itemExcerpt, previewOf } from '@/lib/pages/collected/preview';
import { createSearchIndex } from '@/lib/pages/collected/search';
import { BUILT_IN_TEMPLATES } from '@/lib/protocol/commands/templates';
import { END_MARKER, START_MARKER, splitBlocks } from '@/lib/shared/collected/blocks';
import { chatLink } from '@/lib/shared/collected/chat-link';
import { labelOf, readFields } from '@/lib/shared/collected/fields';
import { isCollect } from '@/lib/shared/collected/is-collect';
import { isTooLarge, MEGABYTE } from '@/lib/shared/collected/item';
import { itemsOfCollect, itemsWithin } from '@/lib/shared/collected/message-items';

const block = (...lines: string[]) => [START_MARKER, ...lines, END_MARKER].join('\n');
const [A, B] = [block('Title: A', 'Item: one'), block('Title: B', 'Item: two')];
const TEMPLATE = BUILT_IN_TEMPLATES.find(({ name }) => name === 'Collect')?.text;

describe('a Collect', () => {
  it.each([
    [
      'free text, spaces kept',
      'function :  COLLECT \n\n  two  spaces \n\n\tand a tab ',
      ['  two  spaces \n\n\tand a tab '],
    ],
    ['blocks in order', `Function: Collect\n${A}\n\n---\n${B}`, [A, B]],
    ['blocks alone', `\n${A}\n${B}\n`, [A, B]],
    [
      'a block with no end marker',
      `${A}\n${START_MARKER}\nItem: x\n\ny`,
      [A, `${START_MARKER}\nItem: x\n\ny`],
    ],
    ['text between blocks', `Function: Collect\n${A}\nbetween\n${B}`, [A, 'between', B]],
    ['markers in an item’s code', block('```', A, '```'), [block('```', A, '```')]],
    [
      'a fence left open',
      `${block('```', 'x')}\n${block('```', 'y')}`,
      [block('```', 'x'), block('```', 'y')],
    ],
    ['nothing', 'Function: Collect\n ', []],
    ['the untouched template', `Function: Collect\n${TEMPLATE}`, []],
  ])('of %s', (_name, message, items) => {
    expect(isCollect(message)).toBe(true);
    expect(itemsOfCollect(message)).toEqual(items);
  });

  it.each([
    'Function: Collection',
    `${A}\nWhat do you think?`,
    'Hi\nFunction: Collect\nx',
    '> Function: Collect',
  ])('is not %j', (message) => expect(isCollect(message)).toBe(false));

  it('inside a longer message takes only delimited blocks that are not inert', () => {
    const ignored = `-{x IGNORE BLOCK x}-\n${B}\n-{x END IGNORE x}-`;
    expect(itemsWithin(`Hi\nFunction: Collect\n${A}\n${ignored}\n${START_MARKER}\nopen`)).toEqual([A]);
    expect(itemsWithin(`Hi\n\`\`\`\nFunction: Collect\n\`\`\`\n${A}`)).toEqual([]);
  });

  it('is cut into stretches that leave out only white space', async () => {
    const line = fc.oneof(fc.constantFrom(START_MARKER, END_MARKER, '```', '', ' '), fc.string());
    const squeeze = (text: string) => text.replace(/\s/g, '');
    const property = fc.property(fc.array(line), (lines) => {
      const source = lines.join('\n');
      const stretches = splitBlocks(source);
      for (const { text, offset } of stretches) expect(source.startsWith(text, offset)).toBe(true);
      expect(squeeze(stretches.map(({ text }) => text).join(''))).toBe(squeeze(source));
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe('fields', () => {
  it.each([
    block('Domain: D', 'Sub-Domain or Project: P', 'Title: T', 'Item: body'),
    block('  TITLE :T ', 'subdomain  or project:P', 'domain:\u00a0D', 'item:', 'body'),
    block('Item: body', 'Title: T', 'Project: P', 'Domain: D'),
    '**Domain:** D\n- Sub-Domain: P\nTitle： T\nbody',
    `${START_MARKER} Domain: D Sub-Domain or Project: P Title: T Item: body ${END_MARKER}`,
  ])('are read from %j', (text) => {
    expect(readFields(text)).toEqual({ domain: 'D', project: 'P', title: 'T', body: 'body' });
  });

  it('are never invented', () => {
    expect(labelOf(block('Domain: ', 'Title: ', 'Item: x', 'Title: of a book', 'y'))).toBe('');
    expect(labelOf('# Heading\n```yaml\ntitle: x\n```')).toBe('');
    expect(labelOf('Title: T\nbody')).toBe('T');
  });
});

describe('search', () => {
  const texts = [
    'Crème BRÛLÉE',
    '東京駅で',
    'Straße ＡＢＣ',
    '한국어',
    'がぎ',
    block('Domain: Work', 'Project: X', 'Item: a'),
    'domain: work\nb',
  ];
  const index = createSearchIndex();
  for (const [seq, text] of texts.entries()) index.put({ seq, text, id: `${seq}`, createdAt: 0 });
  const find = (change: object) => index.find({ text: '', domain: '', project: '', inBin: false, ...change });

  it.each([
    ['eme bru', [0]],
    ['cre\u0300me', [0]],
    ['京駅', [1]],
    ['strasse abc', [2]],
    ['국', [3]],
    ['か', []],
    ['collected item', []],
  ])('for %s', (text, seqs) => expect(find({ text }).seqs).toEqual(seqs));

  it('filters by domain in any case, and by project', () => {
    expect(find({ domain: 'Work' })).toMatchObject({ seqs: [6, 5], domains: ['Work'], projects: ['X'] });
    expect(find({ project: 'X' }).seqs).toEqual([5]);
  });

  it('shows the match as it was written, however far in', () => {
    const preview = previewOf({ text: `${'ße\u0301 '.repeat(999)}Brûlée!` });
    expect(itemExcerpt(preview, ['brulee'])).toMatch(/^….{9,30} Brûlée!$/);
  });
});

it('counts the size limit in bytes', () => {
  const texts = ['a'.repeat(5 * MEGABYTE), 'a'.repeat(5 * MEGABYTE + 1), '東'.repeat(2 * MEGABYTE)];
  expect(texts.map(isTooLarge)).toEqual([false, true, true]);
});

it('keeps a link only to a lasting chat on the two sites', () => {
  expect(chatLink('https://chatgpt.com/c/1?model=x#y')).toBe('https://chatgpt.com/c/1');
  const others = [
    'https://chatgpt.com/c/1?temporary-chat=true',
    'https://claude.ai/new',
    'javascript://claude.ai/chat/1',
    'x',
  ];
  expect(others.map(chatLink)).toEqual(others.map(() => undefined));
});
