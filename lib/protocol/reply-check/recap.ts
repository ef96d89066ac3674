import { BODY_LENGTH, type Sentence } from './prose';
import { anyOf } from './vocabulary';

const SUMMING_UP =
  anyOf(`in (?:summary|conclusion|short|brief|essence|a nutshell|one (?:line|sentence)), all in all,
  to (?:sum (?:it )?up|summari[sz]e|recap|conclude|wrap up), long story short`);
const TITLE =
  anyOf(`summary(?: of \\w+ ?\\w*)?, recap, takeaways?, conclusion, bottom line, tl;? ?dr, final thoughts,
  short version, (?:short|practical) answer`);
/** Says outright that a summary follows. */
const LABEL = new RegExp(
  `^[^a-z§]{0,8}(?:so,? )?(?:${SUMMING_UP}(?: ?[,:—–]|$)|(?:[\\w-]+ ){0,2}?${TITLE}(?:[:?]|$| ?[—–]| - | is(?: that|:)))`,
);
/** An opening that starts on the work, or leaves the question open, so that the answer comes last. */
const DEFERRING =
  /^(?:we (?:start|begin|need|are|will|w[ia]\w+|can \w+ the)|let|to |first|given|suppose|imagine|consider|step |the key is)|\bdepends on\b/;
/**
 * How a last paragraph may begin, and how many of its words must then repeat the body and the first paragraph.
 * The less surely a word draws a conclusion, the more they must.
 */
const CONNECTIVES: [lead: RegExp, ofBody: number, ofOpening: number][] = [
  [/^so,? while /, 0, 0],
  [/^so[,:]? (?!if|that|what|how|why|far|please|let|tell|here|i'[ml])\w/, 0.3, 0],
  [/^(?:overall|essentially|in other words|put simply|simply put),/, 0.3, 0],
  [/^(?:while |ultimately,|in the end,|key difference:?$)/, 0.4, 0.25],
];
/** One short line does not go back over the points. */
const RECAP_LENGTH = 90;

const stemsOf = (sentences: Sentence[]): Set<string> =>
  new Set(sentences.flatMap(({ plain }) => plain.match(/\b[a-z]{5}/g) ?? []));

function shareRepeated(sentences: Sentence[], earlier: Sentence[]): number {
  const [stems, known] = [[...stemsOf(sentences)], stemsOf(earlier)];
  return stems.filter((stem) => known.has(stem)).length / stems.length;
}

/** Working that leads up to its result, unless the reply says that it gives the answer first. */
const isCalculation = (sentences: Sentence[]): boolean =>
  !sentences[0]?.plain.includes('answer') &&
  sentences.filter(({ plain }) => /\S = [\d(]/.test(plain)).length >= 3;

/** The sentence that begins a closing restatement of the answer. */
export function findRecap(sentences: Sentence[]): Sentence | undefined {
  const prose = sentences.filter(({ isListItem }) => !isListItem);
  const [first, last] = [sentences.find(({ isHeading }) => !isHeading), prose.at(-1)];
  if (!first || !last) return undefined;
  const late = prose.filter(({ offset }) => offset >= BODY_LENGTH && offset * 2 >= last.offset);
  const labelled = late.find(({ plain }) => LABEL.test(plain));
  // Where the answer was put off, a conclusion gives it, and only a summary repeats it.
  if (DEFERRING.test(first.plain) || isCalculation(sentences))
    return /^.{0,30}(?:conclu|answer)/.test(labelled?.plain ?? '') ? undefined : labelled;
  if (labelled) return labelled;

  const closing = prose.filter(
    ({ paragraph, isHeading }) => paragraph >= last.paragraph - (isHeading ? 1 : 0),
  );
  const lead = closing[0] as Sentence;
  const isWhole = /[.!)]$/.test(last.plain) && last.offset + last.plain.length - lead.offset >= RECAP_LENGTH;
  const [, ofBody, ofOpening] = CONNECTIVES.find(([pattern]) => pattern.test(lead.plain)) ?? [];
  if (!isWhole || !late.includes(lead) || ofBody === undefined || ofOpening === undefined) return undefined;
  const body = sentences.filter(({ offset }) => offset < lead.offset);
  const opening = body.filter(({ paragraph }) => paragraph === first.paragraph);
  return shareRepeated(closing, body) >= ofBody && shareRepeated(closing, opening) >= ofOpening
    ? lead
    : undefined;
}
