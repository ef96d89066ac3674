import { describe, expect, it } from 'vitest';
import { checkAnswer } from '@/lib/protocol/reply-check/check-answer';
import { groupPhrases } from '@/lib/protocol/reply-check/phrases';
import { BODY, CLARIFYING, CLEAN, CLOSINGS, DRAFTS, OPENINGS } from './reply-check-phrases';

const kinds = (answer: string, words = 'Compare the two indexes.') =>
  checkAnswer(answer, words, 'Default')?.map(({ kind }) => kind);
const casesOf = (byKind: typeof OPENINGS) =>
  Object.entries(byKind).flatMap(([kind, texts]) => texts.map((text) => [kind, text]));

describe('kinds of phrase', () => {
  it.each(casesOf(OPENINGS))('finds %s in the opening “%s”', (kind, text) => {
    expect(kinds(`${text}\n\n${BODY}`)).toEqual([kind]);
  });

  it.each(casesOf(CLOSINGS))('finds %s in the closing “%s”', (kind, text) => {
    expect(kinds(`${BODY}\n\n${text}`)).toEqual([kind]);
  });

  it('finds an offer that follows a list of what to tell it', () => {
    expect(kinds(`${BODY}\n\nIf you tell me:\n- the engine\n- the size\n\nI can tailor it.`)).toEqual([
      'offer',
    ]);
  });
});

describe('near misses', () => {
  it.each(CLEAN)('lets “%s” go at either end', (text) => {
    expect(kinds(`${text}\n\n${BODY}`)).toEqual([]);
    expect(kinds(`${BODY}\n\n${text}`)).toEqual([]);
  });

  it.each(CLARIFYING)('lets “%s” go in place of an answer', (text) => {
    expect(kinds(text)).toEqual([]);
  });

  it.each(DRAFTS)('lets the draft for “%s” be warm', (words, draft) => {
    expect(kinds(draft)).not.toEqual([]);
    expect(kinds(draft, words)).toEqual([]);
  });
});

describe('the cues of a phrase', () => {
  it.each([
    ['{youAre} {very}{good}', 2],
    ['(?:(?:so )?{good}|fair) {question}', 1],
    ['{good}|fair', 0],
    ['so {good}?', 0],
  ])('are the classes that every match of %s has', (phrase, count) => {
    expect(groupPhrases([phrase])[0]?.cues).toHaveLength(count);
  });
});
