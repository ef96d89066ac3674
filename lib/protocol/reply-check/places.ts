import { BODY_LENGTH, type Sentence } from './prose';

/**
 * `first`: the answer's first sentence. `opening`: its first few. `closing`: its last few, lists aside.
 * `afterAnswer`: the same, once a full answer has been given. `afterList`: the same, where a list has just ended.
 * `later`: the second half.
 */
export type Place = 'anywhere' | 'first' | 'opening' | 'closing' | 'afterAnswer' | 'afterList' | 'later';

const END_SENTENCES = 4;
const OPENING_LENGTH = 240;

/** Says where each sentence stands. Headings and lists are the body, wherever they are. */
export function placeFinder(
  sentences: Sentence[],
  isDraft: boolean,
): (index: number) => Record<Place, boolean> {
  const prose = sentences.filter(({ isHeading, isListItem }) => !isHeading && !isListItem);
  const opening = prose
    .slice(0, END_SENTENCES)
    .filter(({ offset, paragraph }) => offset < OPENING_LENGTH && (!isDraft || paragraph === 0));
  const ending = prose.slice(-END_SENTENCES);
  const length = sentences.at(-1)?.offset ?? 0;
  return (index) => {
    const sentence = sentences[index] as Sentence;
    const closing = ending.includes(sentence) || sentence.paragraph === ending.at(-1)?.paragraph;
    const followsBody = sentence.offset >= BODY_LENGTH && !sentence.isListItem;
    return {
      // A draft is the middle of the reply, and the assistant speaks only at its two ends.
      anywhere: !isDraft || closing,
      first: sentence === opening[0],
      opening: opening.includes(sentence),
      closing,
      afterAnswer: closing && followsBody,
      afterList: closing && followsBody && Boolean(sentences[index - 1]?.isListItem),
      later: followsBody && sentence.offset * 2 >= length,
    };
  };
}
