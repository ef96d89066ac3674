import { BODY_LENGTH, type Sentence } from './prose';
import { anyOf } from './vocabulary';

/** Where a sentence can stand. Headings and lists are the body, wherever they are. */
interface Places {
  /** In the assistant's own voice: beside a draft, that is only at the close. */
  anywhere: boolean;
  /** In a reply that talks to the user about their distress. */
  heartToHeart: boolean;
  /** The first sentence. */
  first: boolean;
  /** The first few. */
  opening: boolean;
  /** The same, while nothing of substance has been said. */
  preamble: boolean;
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

export type Place = keyof Places;

const END_SENTENCES = 4;
const OPENING_LENGTH = 240;
/** A name, a greeting or an exclamation is no longer than this. */
const ASIDE_LENGTH = 40;

/** Said only of people, by their stems. */
const DISTRESS =
  anyOf(`grie[fv], guilt, scared, afraid, terrif[iy][ei], overwhelmed, lonel, ashamed, shame, resent(?=ment|ful),
  cry(?:ing)?\\b, angry, anger, burn(?:ed |t )?out, caregiv, heartbr, hopeless, tired,
  (?<=you(?:'re| are|'ve been) (?:\\w+ )?)(?:exhaust|carrying|alone|worn)`);
/** Said of machines too: a pool is exhausted, and a scan hurts. */
const STRAIN = anyOf(
  'exhaust(?=ed|ing), overwhelming, alone, tears, hurt, numb\\b, worn, carrying, fear, painful',
);
const [HAS_DISTRESS, TROUBLES] = [
  new RegExp(`\\b${DISTRESS}`),
  new RegExp(`\\b(?:${DISTRESS}|${STRAIN})`, 'g'),
];

function isHeartToHeart(sentences: Sentence[]): boolean {
  const toUser = sentences.flatMap(({ plain }) => (/\byour?\b/.test(plain) ? [plain] : [])).join('\n');
  return HAS_DISTRESS.test(toUser) && new Set(toUser.match(TROUBLES)).size >= 2;
}

/** Says where each sentence stands. `isFlagged` is asked only about the sentences before it. */
export function placeFinder(
  sentences: Sentence[],
  isDraft: boolean,
  isFlagged: (sentence: Sentence) => boolean,
): (index: number) => Places {
  const prose = sentences.filter(({ isHeading, isListItem }) => !isHeading && !isListItem);
  const opening = prose
    .slice(0, END_SENTENCES)
    .filter(({ offset, paragraph }) => offset < OPENING_LENGTH && (!isDraft || paragraph === 0));
  const ending = prose.slice(-END_SENTENCES);
  const length = sentences.at(-1)?.offset ?? 0;
  const heartToHeart = isHeartToHeart(sentences);
  const saysNothing = (sentence: Sentence): boolean =>
    sentence.plain.length <= ASIDE_LENGTH || isFlagged(sentence);
  return (index) => {
    const sentence = sentences[index] as Sentence;
    const rank = opening.indexOf(sentence);
    const closing = ending.includes(sentence) || sentence.paragraph === ending.at(-1)?.paragraph;
    const body = sentence.offset >= BODY_LENGTH;
    const followsBody = body && !sentence.isListItem;
    return {
      anywhere: !isDraft || closing,
      heartToHeart,
      first: rank === 0,
      opening: rank >= 0,
      preamble: rank >= 0 && opening.slice(0, rank).every(saysNothing),
      body,
      later: followsBody && sentence.offset * 2 >= length,
      closing,
      afterAnswer: closing && followsBody,
      afterList: closing && followsBody && Boolean(sentences[index - 1]?.isListItem),
    };
  };
}
