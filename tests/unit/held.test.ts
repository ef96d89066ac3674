import { describe, expect, it } from 'vitest';
import { createRecord, NOTHING_SENT } from '@/lib/protocol/chat-state';
import { isExpired, KEPT_DAYS } from '@/lib/shared/storage/record-age';
import { rankOf, roleOf } from '@/lib/tab/copies/rank';
import { hasGone, mayHaveGone } from '@/lib/tab/features/handshake/has-gone';

describe('a held message', () => {
  const third = "Bootloader: Cycle 3. Give this cycle's output only.";
  const long = 'A long question. '.repeat(900);

  it.each([
    ['as typed', 'Why?', [third, 'Why?'], true],
    ['behind a mode', 'Why?', [third, 'Mode: Code\n\nWhy?'], true],
    ['with a mode of its own', 'Mode: Code\n\nWhy?', [third, 'Mode: Code\n\nWhy?'], true],
    ['escaped, and followed by another', 'a_b *c*', [third, 'a\\_b \\*c\\*', 'More'], true],
    ['cut', long, [third, long.slice(0, 10_240)], true],
    ['with no letters', '👍', [third, '👍'], true],
    ['not as other signs', '👍', [third, '??'], false],
    ['not as another message', 'Why?', [third, 'How?'], false],
    ['not from before the handshake', 'Go on', ['Go on', third], false],
    ['not on an empty page', 'Why?', [], false],
  ])('is found in the chat %s', (_how, words, messages, isFound) => {
    expect(hasGone(words, messages)).toBe(isFound);
  });

  it('can have gone only after Cycle 3 of its own handshake', () => {
    const at = (cycle: 2 | 3, pending = {}) => ({
      ...createRecord('boot'),
      sent: { ...NOTHING_SENT, cycle },
      pending,
    });
    expect([at(2), at(3), at(3, { reboot: true })].map(mayHaveGone)).toEqual([false, true, false]);
  });
});

it('a record expires after the stated age, counted from the first look if it has no time, and never with a draft', () => {
  const limit = KEPT_DAYS * 86_400_000;
  const now = 5 * limit;
  expect(isExpired({ usedAt: now - limit }, 0, now)).toBe(false);
  expect(isExpired({ usedAt: now - limit - 1 }, now, now)).toBe(true);
  expect(isExpired({ usedAt: now + limit }, 0, now)).toBe(false);
  expect(isExpired({ usedAt: 1, heldDraft: 'Unsent' }, 0, now)).toBe(false);
  expect(isExpired({}, now, now)).toBe(false);
  expect(isExpired({}, now - limit - 1, now)).toBe(true);
});

describe('of two copies', () => {
  it.each([
    ['the higher version', rankOf('0.10.0', 1, 0), rankOf('0.9.3', 2e12, 9)],
    ['the later install of one version', rankOf('0.2', 1e12, 0), rankOf('0.2.0', 999, 9)],
    ['one by lot, when all else is equal', rankOf('0.2.0', 0, 10), rankOf('0.2.0', 0, 9)],
  ])('%s acts, and the other steps back', (_which, winner, loser) => {
    expect([roleOf(winner, [loser], false), roleOf(loser, [winner], false)]).toEqual(['act', 'newer-copy']);
  });

  it('neither changes its role until both ranks are known, and version 0.1 is always given way to', () => {
    const rank = rankOf('0.2.0', 1, 1);
    expect([roleOf('', [rank], false), roleOf(rank, [''], false)]).toEqual(['wait', 'wait']);
    expect([roleOf('', [], false), roleOf(rank, [], true)]).toEqual(['act', 'first-release']);
  });
});
