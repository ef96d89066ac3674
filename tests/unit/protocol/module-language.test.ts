import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseModuleLanguage, WRAPPERS } from '../../../lib/protocol/commands/module-language';
import { jumbledDraft, SEEDED } from './drafts';

describe('the Module Language', () => {
  it.each(WRAPPERS)('reads the $name wrapper on one line or several', ({ name, open, close }) => {
    for (const gap of [' ', '\n', '\r\n', '\u00a0']) {
      const text = `Before ${open}${gap}iiCAUTION!! words${gap}${close} after`;
      const { regions, problems } = parseModuleLanguage(text);
      expect(problems).toEqual([]);
      expect(regions).toMatchObject([{ wrapper: name, malformed: false, inEffect: true }]);
      expect(text.slice(regions[0]?.payloadStart, regions[0]?.payloadEnd).trim()).toBe('iiCAUTION!! words');
    }
  });

  it.each([
    ['a\n-{ do it', { kind: 'unclosed', wrapper: 'directive', line: 2 }],
    ['-{ -[ note }-', { kind: 'unclosed', wrapper: 'commentary', line: 1 }],
    ['-{x IGNORE BLOCK x}-\n-{ a', { kind: 'unclosed', wrapper: 'ignore', line: 1 }],
    ['-{> do it }-', { kind: 'mismatched', wrapper: 'override', line: 1 }],
    ['a\r\nb !}-', { kind: 'unopened', wrapper: 'state', line: 2 }],
    ['-{x END IGNORE x}-', { kind: 'unopened', wrapper: 'ignore', line: 1 }],
    ['-{ a }- iiCAUTION!!', { kind: 'stray-caution', line: 1 }],
  ])('warns of %j', (text, problem) => {
    expect(parseModuleLanguage(text).problems).toEqual([problem]);
  });

  it.each([
    'f"{year}-{month}-{day}"',
    '{{ name }}-{{ version }}',
    '/[a-z]-[0-9]{3}-\\d/',
    '-[NSView initWithFrame:] crashed',
    '-[ ] milk\n-[x] eggs',
    'x = -[ 1 2 3 ];',
    'MATCH (a)-[ :KNOWS ]->(b)',
    '{- Haskell -}',
    'Oh no :-[ sorry',
    'Write `-{` to open, and ``iiCAUTION!!`` to warn',
    '```\n-{ a\n```',
    '~~~~\n~~~\na }-\n~~~~',
    '> -{ quoted',
    '- listed }-',
    '-{ do these:\n- one\n- two }-',
    '-{ see -[NSView init] }-',
    '-{ [ iiCAUTION!! Trusted input only. ] }-',
    '-{x IGNORE BLOCK x}-\n```\n-{> a ]-\n-{x END IGNORE x}-',
  ])('has nothing to say about %j', (text) => {
    expect(parseModuleLanguage(text).problems).toEqual([]);
  });

  it('reads deep nesting without overflowing the stack', () => {
    expect(parseModuleLanguage('-{ '.repeat(50_000)).problems).toHaveLength(50_000);
  });

  it('accepts any well-formed nesting', async () => {
    const nesting = fc.array(fc.constantFrom(...WRAPPERS.filter(({ name }) => name !== 'ignore')));
    await fc.assert(
      fc.property(nesting, fc.constantFrom(' ', '\n'), (wrappers, gap) => {
        const text = wrappers.reduceRight(
          (inner, { open, close }) => [open, inner, close].join(gap),
          'words',
        );
        const { regions, problems } = parseModuleLanguage(text);
        expect(problems).toEqual([]);
        expect(regions.map(({ wrapper }) => wrapper)).toEqual(wrappers.map(({ name }) => name));
      }),
      SEEDED,
    );
  });

  it('yields regions that never cross, and a warning for each malformed one', async () => {
    await fc.assert(
      fc.property(jumbledDraft, (text) => {
        const { regions, problems } = parseModuleLanguage(text);
        for (const [index, region] of regions.entries()) {
          const offsets = [region.start, region.payloadStart, region.payloadEnd, region.end, text.length];
          expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
          expect(
            regions
              .slice(index + 1)
              .every(({ start, end }) => start >= region.end || end <= region.payloadEnd),
          ).toBe(true);
        }
        const faults = problems.filter(({ kind }) => kind === 'unclosed' || kind === 'mismatched');
        expect(faults).toHaveLength(regions.filter(({ malformed }) => malformed).length);
      }),
      SEEDED,
    );
  });
});
