import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES } from '@/lib/protocol/commands/templates';
import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';
import { topicOf } from '@/lib/protocol/topic';

const HEADER = BUILT_IN_TEMPLATES.find(({ name }) => name === 'New Chat').text;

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
  ['Why is arr[0] null in a List<int> from C:\\temp?', 'Why is arr[0] null in a List<int> from C:\\temp?'],
  ['2*3*4 in __init__ with *args, a || b, ~/src', '2*3*4 in __init__ with *args, a || b, ~/src'],
  ['Call handlers[0](event) on <div>', 'Call handlers[0](event) on <div>'],
  ['Look in C:\\temp\\', 'Look in C:\\temp'],
  [`Python ${'の'.repeat(200)}`, `Python ${'の'.repeat(92)}…`],
  ['👩‍🔬字'.repeat(30), `${'👩‍🔬字'.repeat(16)}…`],
  [`${HEADER.replace('""', '"Q3 plan: “costs”"')}\nWhere do I start?`, 'Q3 plan: “costs”'],
  [`Mode: Code\n${HEADER.replace('""', 'Unquoted')}`, 'Unquoted'],
  [`${HEADER}\n\nWhere do I start?`, 'Where do I start?'],
  ['title: Dune\nWho wrote it?', 'title: Dune Who wrote it?'],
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
