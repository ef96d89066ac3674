import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { excerptOf, itemExcerpt, previewOf } from '@/lib/pages/collected/preview';
import { createSearchIndex } from '@/lib/pages/collected/search';
import { findMatches, termsOf } from '@/lib/pages/collected/search-terms';
import { shownText } from '@/lib/pages/collected/shown-text';
import { seededReply } from '../../e2e/support/seeded-markdown';
import { AS_TYPED, decode, formatted } from './formatted';

vi.mock('@/lib/shared/i18n', () => ({ t: (key) => key }));
vi.mock('@/lib/pages/collected/formatted/decode-entity', () => ({
  decodeEntity: (entity) => decode(entity),
}));

function finds(item: string | object, text: string): boolean {
  const index = createSearchIndex();
  index.put({
    seq: 1,
    id: 'a',
    createdAt: 0,
    text: '',
    ...(typeof item === 'string' ? { text: item } : item),
  });
  return index.find({ text, domain: '', project: '', inBin: false }).seqs.length > 0;
}

function marked(text: string, query: string): string {
  const matches = findMatches(text, termsOf(query));
  return matches.reduceRight((all, [a, b]) => `${all.slice(0, a)}⟦${all.slice(a, b)}⟧${all.slice(b)}`, text);
}

describe('search', () => {
  it.each([
    ['Owls hunt at **night**', 'hunt at night', 'Owls ⟦hunt at night⟧'],
    ['Owls hunt at **night**', '"hunt at night"', 'Owls ⟦hunt at night⟧'],
    ['Owls hunt at night', 'night OWLS', '⟦Owls⟧ hunt at ⟦night⟧'],
    ['Owls [hunt](https://a.org/b_(c))\nat  `night`', '“hunt at nig', 'Owls ⟦hunt at nig⟧ht'],
    ['> Owls *hunt*\n> at\u00a0night', 'owls "hunt at night"', '⟦Owls hunt at night⟧'],
    ['long\u2011term, 3–5 and −2', 'long-term 3-5 -2', '⟦long\u2011term⟧, ⟦3–5⟧ and ⟦−2⟧'],
    ['That is at night', 'at night', 'That is ⟦at night⟧'],
    ['3-5', '3–5', '⟦3-5⟧'],
    ['It’s “safe”', '"safe" it\'s', '⟦It’s⟧ “⟦safe⟧”'],
    ['a 5″ or 6” nail…', '6" nail...', 'a 5″ or ⟦6” nail…⟧'],
    ['un**believ**able hy\u00adphen', 'unbelievable hyphen', '⟦unbelievable hy\u00adphen⟧'],
    ['AT&amp;T has H<sub>2</sub>O', 'h2o at&t', '⟦AT&T⟧ has ⟦H2O⟧'],
    ['这是**重点**内容，東京駅', '是重点内 京駅', '这⟦是重点内⟧容，東⟦京駅⟧'],
    ['Straße ｶﾞ 😀 e\u0301', 'strasse ガ e', '⟦Straße ｶﾞ⟧ 😀 ⟦e\u0301⟧'],
    ['`x ** 2` and y ** 3', 'x ** 2', '⟦x ** 2⟧ and y ** 3'],
    ['See [this](https://owls.org/)', 'owls.org', 'See [this](https://⟦owls.org⟧/)'],
  ])('finds %j by %j, and marks it', (text, query, line) => {
    expect(finds(text, query)).toBe(true);
    expect(marked(itemExcerpt(previewOf({ text }), termsOf(query)), query)).toBe(line);
  });

  it.each([
    ['Owls hunt at night', '"owls night"'],
    ['Owls hunt at night', 'owls day'],
    ['Title: Owls\nhunt', '"owls hunt"'],
    ['2*3 and initial', '23'],
    ['initial', '__init__'],
  ])('does not find %j by %j', (text, query) => expect(finds(text, query)).toBe(false));

  it('finds an item by words from its text, its chat’s title and its question together', () => {
    const item = {
      text: 'About nine years.',
      chatTitle: 'Barn owls',
      question: 'How long do they **live**?',
    };
    expect(finds(item, 'owls "they live" nine')).toBe(true);
  });

  it('follows a query as it is typed, and an item as it is edited', () => {
    const index = createSearchIndex();
    const count = (text: string) => index.find({ text, domain: '', project: '', inBin: false }).seqs.length;
    index.put({ seq: 1, id: 'a', createdAt: 0, text: 'owls hunt' });
    expect(['owls', 'owls hunts', 'owls hunt', 'larks hunt'].map(count)).toEqual([1, 0, 1, 0]);
    index.put({ seq: 1, id: 'a', createdAt: 0, text: 'larks hunt' });
    expect(count('larks hunt')).toBe(1);
  });

  it('still finds an item by any part of a stored line', async () => {
    const sign = fc.constantFrom(
      ...'a B é 東 ß " “ ” - – \\ * ** ` [ ](/u) &amp; <em> $ | > #'.split(' '),
      ' ',
      '  ',
    );
    const signs = fc.array(sign, { maxLength: 8 }).map((all) => all.join(''));
    const property = fc.property(signs, signs, signs, (before, query, after) => {
      // A backslash at the end of a query never matched where it escapes the next sign.
      fc.pre(!query.trim().endsWith('\\'));
      expect(finds(`x\n${before}${query}${after}x`, query)).toBe(true);
    });
    await fc.assert(property, { seed: 22, numRuns: 1500 });
  });

  it('shows each word’s match, however far apart they are', () => {
    const filler = 'and so on '.repeat(500);
    expect(marked(excerptOf(`${filler}Owls ${filler}night falls`, ['night', 'owls']), 'night owls')).toMatch(
      /^….{15,30}⟦Owls⟧.{30,50} ….{15,30}⟦night⟧ falls$/,
    );
  });
});

describe('the text in the list', () => {
  it.each([
    ...AS_TYPED.filter((text) => text[0] !== '|'),
    'x ** 2 and y ** 3',
    'a ` alone, a * b, [1] and ~~',
  ])('shows %s as it was typed', (text) => expect(shownText(text)).toBe(text));

  it('keeps the signs in code', () => {
    expect(shownText('```py\n# **a** | `b`\n---\n```\n`**c**` **d**')).toBe('# **a** | `b`\n---\n**c** d');
  });

  it('has the words and signs of the Formatted view', async () => {
    /** Without what only one of the two has: bullets, numbers and boxes, the bars of a table, and the marks around TeX. */
    const essence = (text: string) => text.replace(/[\s\d.|$\\()☑☐-]/g, '');
    for (let seed = 1; seed <= 200; seed++) {
      const text = await seededReply(seed, 1);
      expect(essence(shownText(text)), text).toBe(essence(formatted(text, '‹').replace(/‹\w+⟦|⟧/g, '')));
    }
  });
});
