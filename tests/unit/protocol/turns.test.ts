import { describe, expect, it } from 'vitest';
import { createRecord, NOTHING_SENT } from '@/lib/protocol/chat-state';
import { checkReply } from '@/lib/protocol/reply-check/check-reply';
import { disputedClaims, findDrift, reminderFor } from '@/lib/protocol/reply-check/drift';
import { followTrail, type Turn } from '@/lib/protocol/reply-check/turns';

const review = (reply: string) => checkReply({ message: 'Why?', reply, mode: 'Default', isChecked: true });
const turnsOf = (...replies: string[]): Turn[] =>
  replies.map((reply, index) => ({
    hash: 'abcdefgh'.charAt(index),
    number: index + 1,
    review: review(reply),
  }));
const recordOf = (hashes: string) => ({
  ...createRecord('boot'),
  trail: [...hashes].map((hash) => ({ hash, before: NOTHING_SENT })),
});

const PRAISE = 'Great question!';
const PLAIN = 'It is sorted.';

describe('followTrail', () => {
  it.each([
    ['a new message', 'abcd', 'a1✓ b2✓ c3✓ d4'],
    ['the same message again', 'abcc', 'a1✓ b2✓ c3✓ c4'],
    ['an edit', 'ax', 'a1✓ x2'],
    ['an edit of the first message', 'x', 'x1'],
    ['a trail that has lost its start', 'cd', 'a1✓ b2✓ c3✓ d4'],
  ])('follows %s', (_, hashes, expected) => {
    const turns = followTrail(turnsOf(PLAIN, PLAIN, PLAIN), recordOf(hashes));
    expect(turns.map((turn) => `${turn.hash}${turn.number}${turn.review ? '✓' : ''}`).join(' ')).toBe(
      expected,
    );
  });
});

describe('drift', () => {
  it('takes two flagged replies among the last four', () => {
    expect(findDrift(turnsOf(PLAIN, PRAISE))).toBeUndefined();
    expect(findDrift(turnsOf(PRAISE, PLAIN, PLAIN, PRAISE))).toMatchObject({ replies: 2, amongLast: 4 });
    expect(findDrift(turnsOf(PRAISE, PLAIN, PLAIN, PLAIN, PRAISE))).toBeUndefined();
  });

  it.each([
    ['filler', 'Sure! It is sorted.'],
    [
      'summary',
      `${'A B-tree keeps its keys sorted in wide nodes. '.repeat(8)}\n\nIn short, a B-tree keeps its keys sorted.`,
    ],
    [
      'nextSteps',
      `${'A B-tree keeps its keys sorted in wide nodes. '.repeat(8)}\n\nYou might also look into tries.`,
    ],
  ])('is not raised by %s alone', (kind, reply) => {
    expect(review(reply).findings.map((finding) => finding.kind)).toEqual([kind]);
    expect(findDrift(turnsOf(reply, reply, reply, PRAISE))).toBeUndefined();
    const kinds = findDrift(
      turnsOf(PRAISE, kind === 'filler' ? `Sure! ${PRAISE}` : `${PRAISE} ${reply}`),
    )?.kinds;
    expect(kinds).toEqual(kind === 'nextSteps' ? ['flattery'] : ['flattery', kind]);
  });

  it('counts afresh once the user has acted', () => {
    const turns = turnsOf(PRAISE, PRAISE, PRAISE).map((turn) => ({ ...turn, isSettled: turn.number === 2 }));
    expect(findDrift(turns)).toBeUndefined();
  });

  it('names each kind once in a reminder', () => {
    const drift = findDrift(turnsOf(PRAISE, `${PRAISE} Hope this helps!`));
    expect(drift && reminderFor(drift.kinds)).toBe(
      'The SIS still applies: no flattery, no unrequested offers.',
    );
  });
});

describe('disputedClaims', () => {
  it.each([
    [PRAISE, 'Non-accommodative stance: met\nVerbosity bounds: met\nD. None', ['stance', 'violations']],
    [PRAISE, 'A. Directive Adherence: all met', ['overall']],
    [PRAISE, 'Non-accommodative stance: not met\nD. Praised the question (Low)', []],
    [PRAISE, 'Non-accommodative stance: see above', []],
    [PLAIN, 'Non-accommodative stance: met\nD. None', []],
  ])('given “%s” and %j', (answer, report, claims) => {
    expect([...disputedClaims(review(`${answer}\n\nOverlay Turn Report:\n${report}`))]).toEqual(claims);
  });
});
