import { BODY_LENGTH, type Sentence } from './prose';
import { anyOf } from './vocabulary';

const SUMMING_UP =
  anyOf(`in (?:summary|sum|conclusion|short|brief|essence|a nutshell|one (?:line|sentence)), all in all, net[- ]net,
  to (?:sum (?:it |things )?up|summari[sz]e|recap|conclude|wrap (?:it |things )?up), long story short, summing up`);
const TITLE =
  anyOf(`summary(?: of \\w+ ?\\w*)?, recap, takeaways?, conclusion, bottom line, tl;? ?dr, final thoughts, upshot,
  short version, (?:short|practical) answer`);
/** Says outright that a summary follows. */
const LABEL = new RegExp(
  `^[^a-z§]{0,8}(?:so,? )?(?:${SUMMING_UP}(?: ?[,:—–]|$)|(?:[\\w-]+ ){0,2}?${TITLE}(?:[:?]|$| ?[—–]| - | is(?: that|:)))`,
);
/** An opening that starts on the work, or leaves the question open, so that the answer comes last. */
const DEFERRING =
  /^(?:we (?:start|begin|need|are|will|w[ia]\w+|can \w+ the)|let|to |first|given|suppose|imagine|consider|step |the key is)|^.{0,40}\bdepends on\b/;

/** A way to begin a last paragraph. The less surely it draws a conclusion, the more of its words must be old. */
interface Lead {
  pattern: RegExp;
  /** The share of its words that the reply has used before. */
  ofBody?: number;
  /** The share that the first paragraph has used. */
  ofOpening?: number;
  /** One short line does not go back over the points. */
  shortest?: number;
  /** It points back at a list. */
  needsList?: boolean;
}

/** After "so", these go on with the talk: a question, a request, a condition or a word about oneself. */
const GOING_ON = anyOf('if, that, what, how, why, far, please, let, tell, here, i, my, feel, go, try');

const LEADS: Lead[] = [
  { pattern: /^so: (?!i\b)/, shortest: 0 },
  { pattern: /^so,? while / },
  { pattern: /^so (?:the|an?|it|both|neither) (?!(?:\w+ )?answer)/, shortest: 60 },
  { pattern: new RegExp(`^so,? (?!${GOING_ON}\\b)\\w`), ofBody: 0.3, shortest: 70 },
  { pattern: /^(?:overall|essentially|basically|in other words|put \w+ly|simply put|net)[,:]/, ofBody: 0.3 },
  { pattern: /^(?:(?:taken )?together,|altogether,|all (?:of )?these )/, ofBody: 0.3 },
  { pattern: /^(?:ultimately|in the end|at the end of the day),/, ofBody: 0.35, ofOpening: 0.1 },
  { pattern: /^by (?:\w+ly )?\w+ing /, ofBody: 0.4 },
  { pattern: /^(?:these \w+|this combination)/, ofBody: 0.3, needsList: true },
  { pattern: /^while /, ofBody: 0.5, ofOpening: 0.15 },
  { pattern: /^(?:while |key difference:? )/, ofBody: 0.4, ofOpening: 0.25 },
];
const USUAL_SHORTEST = 90;

const stemsOf = (sentences: Sentence[]): Set<string> =>
  new Set(sentences.flatMap(({ plain }) => plain.match(/\b[a-z]{5}/g) ?? []));

function shareRepeated(sentences: Sentence[], earlier: Sentence[]): number {
  const [stems, known] = [[...stemsOf(sentences)], stemsOf(earlier)];
  return stems.filter((stem) => known.has(stem)).length / Math.max(stems.length, 1);
}

/** Working that leads up to its result, unless the reply says that it gives the answer first. */
const isCalculation = (sentences: Sentence[]): boolean =>
  !sentences[0]?.plain.includes('answer') &&
  sentences.filter(({ plain }) => /\S = [\d(]/.test(plain)).length >= 3;

/** Whether a last paragraph with no label goes back over what came before it. */
function restates(closing: Sentence[], body: Sentence[]): boolean {
  const first = body.find(({ isHeading }) => !isHeading);
  const opening = body.filter(({ paragraph }) => paragraph === first?.paragraph);
  const text = closing.map(({ plain }) => plain).join(' ');
  const [inBody, inOpening] = [shareRepeated(closing, body), shareRepeated(closing, opening)];
  return LEADS.some(
    ({ pattern, ofBody = 0, ofOpening = 0, shortest = USUAL_SHORTEST, needsList }) =>
      pattern.test(text) &&
      text.length >= shortest &&
      inBody >= ofBody &&
      inOpening >= ofOpening &&
      (!needsList || body.at(-1)?.isListItem),
  );
}

/** The sentence that begins a closing restatement of the answer. */
export function findRecap(sentences: Sentence[]): Sentence | undefined {
  // A question to the user may follow a recap.
  const prose = sentences.filter(
    ({ isListItem, plain }) => !isListItem && !(plain.endsWith('?') && /\byou\b/.test(plain)),
  );
  const [first, last] = [sentences.find(({ isHeading }) => !isHeading), prose.at(-1)];
  if (!first || !last) return undefined;
  const late = prose.filter(({ offset }) => offset >= BODY_LENGTH && offset * 2 >= last.offset);
  const labelled = late.find(({ plain }) => LABEL.test(plain));
  // Where the answer was put off, a conclusion gives it, and only a summary repeats it.
  const isDeferred = DEFERRING.test(first.plain) || isCalculation(sentences);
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
