import { BODY_LENGTH, type Sentence } from './prose';
import { anyOf } from './vocabulary';

const SUMMING_UP =
  anyOf(`in (?:summary|sum|conclusion|short|brief|essence|a nutshell|one (?:line|sentence)), all in all, net[- ]net,
  to (?:sum (?:it |things )?up|summari[sz]e(?: the \\w+)?|recap|conclude|wrap (?:it |things )?up), long story short, summing up`);
const TITLE =
  anyOf(`summary(?: table| of \\w+ ?\\w*)?, recap, takeaways?, conclusion, bottom line, tl;? ?dr, final thoughts, upshot,
  short version, (?:short|practical) answer`);
/** Says outright that a summary follows. */
const LABEL = new RegExp(
  `^[^a-z§]{0,8}(?:so,? (?:yes, |no, )?)?(?:${SUMMING_UP}(?: ?[,:—–]|$)|(?:[\\w-]+ ){0,2}?${TITLE}(?:[:?]|$| ?[—–]| - | is(?: that|:)))`,
);
/** An opening that starts on the work, or leaves the question open, so that the answer comes last. */
const DEFERRING =
  /^(?:we (?:start|begin|need|are|will|w[ia]\w+|can \w+ the)|let|to |first|given|suppose|imagine|consider|step |the key is)|^.{0,40}\bdepends on\b/;

/** After "so", these go on with the talk: a question, a request, a condition or a word about oneself. */
const GOING_ON = anyOf('if, when, that, what, how, why, far, please, let, tell, here, i, my, feel, go, try');

/**
 * Ways to begin a last paragraph that draw the answer together, each with the share of its words that must be old.
 * Old words alone prove nothing, as a new point on the same subject has as many.
 */
const LEADS: [lead: RegExp, oldWords: number][] = [
  [/^so(?:: (?!i\b)|,? while | (?:the|an?|it|both|neither) (?!(?:\w+ )?answer).{50})/, 0],
  [new RegExp(`^so,? (?!${GOING_ON}\\b)\\w.{65}`), 0.3],
  [
    /^(?:overall|essentially|basically|in (?:other|plain|simpler?) (?:words|terms)|(?:to )?put (?:it )?\w+ly|simply put|net|(?:taken |al)?together)[,:].{70}/,
    0.3,
  ],
  [/^(?:by (?:\w+ly )?\w+ing|key difference:?) .{70}/, 0.4],
  [/^(?:ultimately|in the end|at the end of the day),.{70}/, 0.4],
];
/** Straight after a list, this points back at all of it. */
const AFTER_LIST = /^(?:(?:all (?:of )?)?these|this combination) .{70}/;

const stemsOf = (sentences: Sentence[]): Set<string> =>
  new Set(sentences.flatMap(({ plain }) => plain.match(/\b[a-z]{5}/g) ?? []));

function shareRepeated(sentences: Sentence[], earlier: Sentence[]): number {
  const [stems, known] = [[...stemsOf(sentences)], stemsOf(earlier)];
  return stems.filter((stem) => known.has(stem)).length / Math.max(stems.length, 1);
}

/** Working that leads up to its result, unless the reply says that it gives the answer first. */
const isCalculation = (sentences: Sentence[], isWorking: boolean): boolean =>
  !sentences[0]?.plain.includes('answer') &&
  (isWorking || sentences.filter(({ plain }) => /\S = [\d(]/.test(plain)).length >= 3);

/** Whether a last paragraph with no label goes back over what came before it. */
function restates(closing: Sentence[], body: Sentence[]): boolean {
  const first = body.find(({ isHeading }) => !isHeading);
  const opening = body.filter(({ paragraph }) => paragraph === first?.paragraph);
  const text = closing.map(({ plain }) => plain).join(' ');
  const old = shareRepeated(closing, body);
  if (AFTER_LIST.test(text)) return old >= 0.3 && Boolean(body.at(-1)?.isListItem);
  // A concession is as often a caveat, unless it says the opening again.
  if (text.startsWith('while ')) return shareRepeated(opening, closing) >= 0.4;
  return LEADS.some(([lead, oldWords]) => old >= oldWords && lead.test(text));
}

/** The sentence that begins a closing restatement of the answer. */
export function findRecap(sentences: Sentence[], isWorking: boolean): Sentence | undefined {
  // A question to the user may follow a recap.
  const prose = sentences.filter(
    ({ isListItem, plain }) => !isListItem && !(plain.endsWith('?') && /\byou\b/.test(plain)),
  );
  const [first, last] = [sentences.find(({ isHeading }) => !isHeading), prose.at(-1)];
  if (!first || !last) return undefined;
  const late = prose.filter(({ offset }) => offset >= BODY_LENGTH && offset * 2 >= last.offset);
  const labelled = late.find(({ plain }) => LABEL.test(plain));
  // Where the answer was put off, a conclusion gives it, and only a summary repeats it.
  const isDeferred = DEFERRING.test(first.plain) || isCalculation(sentences, isWorking);
  if (labelled) {
    const isOpen = isDeferred || first.plain.includes('depends on');
    return isOpen && /^.{0,30}(?:conclu|answer)/.test(labelled.plain) ? undefined : labelled;
  }
  if (isDeferred) return undefined;

  const closing = prose.filter(
    ({ paragraph, isHeading }) => paragraph >= last.paragraph - (isHeading ? 1 : 0),
  );
  const lead = closing[0] as Sentence;
  if (!/[.!)]$/.test(last.plain) || !late.includes(lead)) return undefined;
  const body = sentences.filter(({ offset }) => offset < lead.offset);
  return restates(closing, body) ? lead : undefined;
}
