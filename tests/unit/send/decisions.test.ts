import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maySend, meaningFrom, withMeaning } from '@/lib/tab/send/key-meanings';
import { judge, type Observation } from '@/lib/tab/send/outcome';
import { catchUpMs } from '@/lib/tab/send/state-lag';

describe('what an observation means', () => {
  const seen = (changes: Partial<Observation>) =>
    judge({
      message: 'Hello there',
      draft: 'Hello there',
      isKey: true,
      isEchoed: false,
      isSiteBusy: false,
      hasError: false,
      hasUserActed: false,
      isOverdue: false,
      ...changes,
    });

  it.each([
    ['an emptied composer and Stop', { draft: '', isSiteBusy: true }, 'sent'],
    ['a bubble while the editor is being replaced', { draft: undefined, isEchoed: true }, 'sent'],
    ['a bubble, and the next message begun', { draft: 'Ne', isEchoed: true, hasUserActed: true }, 'sent'],
    ['a file that went with no words', { message: '', draft: '', isSiteBusy: true }, 'sent'],
    ['an emptied composer alone', { draft: '' }, undefined],
    ['the same for too long', { draft: '', isOverdue: true }, 'unknown'],
    ['a draft that the user cut', { draft: '', hasUserActed: true, isOverdue: true }, 'unknown'],
    [
      'Stop after the user rewrote the draft',
      { draft: 'Bye', isSiteBusy: true, hasUserActed: true },
      undefined,
    ],
    ['Stop before the composer has emptied', { isSiteBusy: true }, undefined],
    ['one more line', { draft: 'Hello\n there' }, 'line-break'],
    ['a break in place of a selection', { draft: '\n there' }, 'line-break'],
    ['a list’s next number', { message: '1. a', draft: '1. a\n2. ' }, 'line-break'],
    ['one more line after the user’s Shift+Enter', { draft: 'Hello there\n', hasUserActed: true }, undefined],
    ['a line that a neighbour added', { draft: 'Hello there\nBe brief' }, undefined],
    ['one more line after a click', { draft: 'Hello there\n', isKey: false }, undefined],
    ['a new error, and the message still there', { hasError: true }, 'returned'],
    ['no change for too long', { isOverdue: true }, 'nothing'],
  ])('%s', (_, changes, outcome) => expect(seen(changes)).toBe(outcome));

  it('is never "sent" without a sign from the site', async () => {
    const flags = { isKey: fc.boolean(), hasUserActed: fc.boolean(), isOverdue: fc.boolean() };
    const anything = fc.record({
      message: fc.string(),
      draft: fc.option(fc.string(), { nil: undefined }),
      ...flags,
    });
    await fc.assert(
      fc.property(anything, (changes) => seen(changes) !== 'sent'),
      { seed: 1 },
    );
  });
});

describe('what is learnt of a key', () => {
  const alone = { isPrefixed: false, hasNeighbourActed: false, hasUserActed: false };
  const [line, lines] = [false, true].map((isMultiline) => ({ key: 'enter', isMultiline }));

  it.each([
    ['sent', {}, { meaning: 'sends', isKept: true }],
    ['line-break', {}, { meaning: 'breaks', isKept: true }],
    ['sent', { isPrefixed: true }, { meaning: 'sends', isKept: false }],
    ['line-break', { isPrefixed: true }, undefined],
    ['line-break', { hasNeighbourActed: true }, { meaning: 'breaks', isKept: false }],
    ['sent', { hasUserActed: true }, undefined],
    ['nothing', {}, undefined],
    ['unknown', {}, undefined],
  ] as const)('from %s with %j', (outcome, circumstances, learnt) =>
    expect(meaningFrom({ outcome, ...alone, ...circumstances })).toEqual(learnt),
  );

  it('holds for other drafts only where it must', () => {
    expect(withMeaning({}, line, 'sends')).toEqual({ 'enter line': 'sends' });
    expect(withMeaning({}, lines, 'breaks')).toEqual({ 'enter lines': 'breaks' });
    expect(withMeaning({}, lines, 'sends')).toEqual({ 'enter line': 'sends', 'enter lines': 'sends' });
    expect(withMeaning({}, line, 'breaks')).toEqual({ 'enter line': 'breaks', 'enter lines': 'breaks' });
  });

  it('overrules version 0.1', () => {
    expect(maySend({ enter: 'sends' }, line, 'enter')).toBe(true);
    expect(maySend({ enter: 'sends', 'enter line': 'breaks' }, line, 'enter')).toBe(false);
    expect(maySend({ enter: 'breaks', 'enter line': 'sends' }, lines, 'enter')).toBe(true);
  });
});

it('waits 200 ms beyond the measured lag, and longer with no measure or after a miss', () => {
  expect([[0], [900, 5, 150, 20], []].map((lags) => catchUpMs(lags, false))).toEqual([200, 350, 600]);
  expect(catchUpMs([10], true)).toBe(1000);
});
