import { isHeartToHeart } from './heart-to-heart';
import { BODY_LENGTH, type Sentence } from './prose';

/** Where a sentence can stand. Headings and lists are the body, wherever they are. */
interface Places {
  /** In the assistant's own voice: beside a draft, that is only at the close. */
  anywhere: boolean;
  /** The same, outside lists, which hold examples and things to say unless the talk is personal. */
  toUser: boolean;
  /** In a reply that talks to the user about their distress. */
  heartToHeart: boolean;
  /** The same, where a list of advice begins. */
  beforeAdvice: boolean;
  /** The first sentence. */
  first: boolean;
  /** The first few. */
  opening: boolean;
  /** The same, while nothing of substance has been said. */
  preamble: boolean;
  /** The same, straight after a sentence that broke a rule. */
  afterFault: boolean;
  /** Past the start of the answer, lists included. */
  body: boolean;
  /** The second half. */
  later: boolean;
  /** The last few. */
  closing: boolean;
  /** The same, once a full answer has been given. */
  afterAnswer: boolean;
  /** The same, where a list has just ended. */
  afterList: boolean;
}

export type ReplyPlace = keyof Places;

const END_SENTENCES = 4;
const OPENING_LENGTH = 240;
/** A name, a greeting or an exclamation is no longer than this. */
const ASIDE_LENGTH = 20;

/** A question, or where to turn in a crisis. */
const NO_ADVICE = /\?|\b(?:988|911|crisis|emergency|hotline|lifeline)\b/;

/** Says where each sentence stands. `isFlagged` is asked only about the sentences before it. */
export function placeFinder(
  sentences: Sentence[],
  asking: string,
  isDraft: boolean,
  isFlagged: (sentence: Sentence) => boolean,
): (index: number) => Places {
  const prose = sentences.filter(({ isHeading, isListItem }) => !isHeading && !isListItem);
  const opening = prose
    .slice(0, END_SENTENCES)
    .filter(({ offset, paragraph }) => offset < OPENING_LENGTH && (!isDraft || paragraph === 0));
  const ending = prose.slice(-END_SENTENCES);
  const length = sentences.at(-1)?.offset ?? 0;
  const heartToHeart = isHeartToHeart(sentences, asking);
  const saysNothing = (sentence: Sentence): boolean =>
    sentence.plain.length <= ASIDE_LENGTH || isFlagged(sentence);
  return (index) => {
    const sentence = sentences[index] as Sentence;
    const rank = opening.indexOf(sentence);
    const closing = ending.includes(sentence) || sentence.paragraph === ending.at(-1)?.paragraph;
    const body = sentence.offset >= BODY_LENGTH;
    const followsBody = body && !sentence.isListItem;
    const preamble = rank >= 0 && opening.slice(0, rank).every(saysNothing);
    const next = sentences[index + 1];
    return {
      anywhere: !isDraft || closing,
      toUser: heartToHeart || !sentence.isListItem,
      heartToHeart,
      beforeAdvice: heartToHeart && !sentence.isListItem && !!next?.isListItem && !NO_ADVICE.test(next.plain),
      first: rank === 0,
      opening: rank >= 0,
      preamble,
      afterFault: preamble && !heartToHeart && rank > 0 && isFlagged(opening[rank - 1] as Sentence),
      body,
      later: followsBody && sentence.offset * 2 >= length,
      closing,
      afterAnswer: closing && followsBody,
      afterList: closing && followsBody && Boolean(sentences[index - 1]?.isListItem),
    };
  };
}
