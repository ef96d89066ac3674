import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatPrefix, type Prefix, splitBubble, splitMessage } from '@/lib/protocol/prefix';

const CYCLE_1 = "Bootloader: Cycle 1. Give this cycle's output first, then answer the message below.";
const FULL = `SIS protocol begins\nMode: Writer\nSIS protocol ends\n${CYCLE_1}\nMode: Code\nOverlay: Report`;
const PREFERENCES =
  "My own preferences for this chat come first, then my message. Write in my language; keep the protocol's labels and ratings in English.";
const PARTS: Prefix = { protocol: 'Mode: Writer', cycle: 1, mode: 'Code', overlay: true };

// These strings are in users' chat histories. Every later version must still read them.
describe('the stored format', () => {
  it.each<[Prefix, string]>([
    [{ ...PARTS, topic: 'Why?' }, `Topic: Why?\n${PREFERENCES}\n${FULL}`],
    [PARTS, `${PREFERENCES}\n${FULL}`],
    [{ cycle: 2, handshake: true }, "Bootloader: Cycle 2. Give this cycle's output only."],
    [{ overlay: false }, 'Overlay: Report Exit'],
    [{ modeRules: 'Be brief.', mode: 'Legal' }, 'SIS mode begins\nBe brief.\nSIS mode ends\nMode: Legal'],
    [{ reminder: 'The SIS still applies: no praise.' }, 'SIS reminder: The SIS still applies: no praise.'],
  ])('writes and reads %j', (prefix, text) => {
    expect(formatPrefix(prefix)).toBe(text);
    expect(splitMessage(`${text}\n\n  words`)).toEqual({
      prefix,
      words: '  words',
      wordsStart: text.length + 2,
    });
  });
});

describe('a cut bubble', () => {
  const whole = `${formatPrefix({ ...PARTS, topic: 'Why?', protocol: 'A rule.\n'.repeat(1500) })}\n\nWhy?`;

  it('is known by its head, in either form and escaped, and is never a prefix to take out of a draft', () => {
    const cut = whole.slice(0, 10_240);
    expect(splitBubble(cut)).toMatchObject({ isCut: true, prefix: { cycle: 1, topic: 'Why?' }, words: '' });
    expect(splitBubble(cut.replaceAll('\n', '\\\n')).prefix.topic).toBe('Why?');
    expect(splitBubble(cut.slice(cut.indexOf('SIS protocol begins'))).isCut).toBe(true);
    expect(splitMessage(cut).wordsStart).toBe(0);
    expect(splitBubble(whole)).toEqual(splitMessage(whole));
  });

  it('may end within the cycle line', () => {
    for (const more of [0, 1, 5, 40]) {
      const end = whole.indexOf('\nBootloader: Cycle 1') + more;
      expect(splitBubble(whole.slice(0, end)).prefix.cycle).toBe(1);
    }
  });

  it('is not one that has no cycle line, which asks for no cycle', () => {
    const { prefix, words, isCut } = splitBubble(whole.replace(/^Bootloader: Cycle.*\n/m, ''));
    expect([prefix.cycle, prefix.mode, words, isCut]).toEqual([undefined, 'Code', 'Why?', undefined]);
  });

  it('is not one whose cycle line the user has reworded, which keeps its words', () => {
    const { prefix, words, isCut } = splitBubble(whole.replace(/Give this cycle.*/, 'Be quick.'));
    expect([prefix.cycle, isCut]).toEqual([1, undefined]);
    expect(words).toMatch(/^(?:Bootloader.*\n)?Mode: Code\n.*\n\nWhy\?$/);
  });
});

describe('splitMessage', () => {
  it.each([
    ['escaped line ends', FULL.replaceAll('\n', '\\\n')],
    ['curly apostrophes', FULL.replace("'", '’')],
    ['no-break spaces', FULL.replaceAll(/(?<=SIS|Bootloader:) /g, '\u00a0')],
    ['lines indented by a rendered list', FULL.replaceAll('\n', '\n  ')],
    ['Windows line ends', FULL.replaceAll('\n', '\r\n')],
  ])('reads a bubble with %s', (_how, text) => {
    expect(splitMessage(`${text}\n\nHello`)).toMatchObject({
      prefix: { cycle: 1, mode: 'Code', overlay: true },
      words: 'Hello',
    });
  });

  it.each([
    'Topic: mine\n\nMy own words',
    `Topic: mine\n${FULL}`,
    'Mode: Code',
    'Mode: Code\nand a question',
    'Mode: Code\n\n',
    'SIS protocol begins\nand never ends',
    `Quote: ${FULL}`,
  ])('finds no prefix in %j', (text) =>
    expect(splitMessage(text)).toEqual({ prefix: {}, wordsStart: 0, words: text }),
  );

  it('gives back any words after any prefix, untouched', async () => {
    const text = fc
      .array(
        fc.constantFrom('a', ' ', '\n', '\\', '😀', 'Mode: Code', 'SIS protocol ends', 'SIS mode begins'),
        { minLength: 1 },
      )
      .map((parts) => parts.join(''));
    const prefix = fc.record(
      {
        protocol: text,
        cycle: fc.constantFrom(1, 2, 3),
        mode: fc.constantFrom('Code', 'My mode'),
        overlay: fc.boolean(),
      },
      { requiredKeys: ['cycle'] },
    );
    await fc.assert(
      fc.property(prefix, text, (parts, words) => {
        expect(splitMessage(`${formatPrefix(parts)}\n\n${words}`)).toMatchObject({
          prefix: { ...parts },
          words,
        });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
