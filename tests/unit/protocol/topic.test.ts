import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';
import { topicOf } from '@/lib/protocol/topic';

it.each([
  ['Why is the sky blue?', 'Why is the sky blue?'],
  ['  Two\n\nlines ', 'Two lines'],
  ['Mode: Code\nOverlay: Report\nSort a list', 'Sort a list'],
  ['Mode: dark, but the sidebar stays white', 'Mode: dark, but the sidebar stays white'],
  ['-{ Mode: Code }- Sort -[ a private aside ]- this', 'Sort this'],
  ['-{x IGNORE BLOCK x}-\nsecret\n-{x END IGNORE x}-\nGo', 'Go'],
  ['Fix `a.b()` here\n```js\nlet a\n```\n> quoted', 'Fix here'],
  ['See https://example.com/a_b and [the docs](https://example.com) now', 'See and the docs now'],
  ['## A **bold** _plan_ for snake_case in C#: 2*3', 'A bold plan for snake_case in C#: 2*3'],
  ['```\nonly code\n```', ''],
  ['https://example.com ?', ''],
  ['word '.repeat(40), `${'word '.repeat(20).trim()}…`],
  ['字'.repeat(200), `${'字'.repeat(99)}…`],
])('the topic of %j', (words, topic) => expect(topicOf(words)).toBe(topic));

it('is one short line that leaves any words readable behind it', async () => {
  const piece = fc.constantFrom(
    'a',
    'word ',
    '\n',
    '\r',
    '\\',
    '😀',
    '`',
    '*',
    '-{',
    '}-',
    'Mode: Code',
    'SIS protocol begins',
    '\u2028',
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 120, size: 'max' }), (pieces) => {
      const words = pieces.join('');
      const topic = topicOf(words);
      expect(topic.length).toBeLessThanOrEqual(100);
      expect([topic.isWellFormed(), /[\n\r\u2028]/.test(topic)]).toEqual([true, false]);
      expect(splitMessage(`${formatPrefix({ topic, protocol: 'Rules', cycle: 1 })}\n\n${words}`).words).toBe(
        words,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
