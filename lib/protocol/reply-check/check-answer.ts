import { clip } from '../reply-lines';
import { ACCOMMODATION_RULES } from './accommodation-rules';
import { FLATTERY_RULES } from './flattery-rules';
import { isEnglish } from './language';
import { OFFER_RULES } from './offer-rules';
import { PADDING_RULES } from './padding-rules';
import { cueFinder, groupPhrases } from './phrases';
import { readSentences, type Sentence } from './prose';
import { type Request, readRequests } from './requests';
import type { FindingKind, Place, Rule } from './rule';

export interface Finding {
  kind: FindingKind;
  /** The reply's own words. */
  quote: string;
}

const RULES = [...FLATTERY_RULES, ...ACCOMMODATION_RULES, ...OFFER_RULES, ...PADDING_RULES].flatMap((rule) =>
  groupPhrases(rule.phrases).map((group) => ({ ...rule, ...group })),
);

const CLAUSE_BREAK = /[,;:] |[—–] ?| - |(?:\.\.\.|…) ?|\(| (?:and|but|because|so) /g;
/** Symbols and small words before a clause's real start. */
const LEAD_IN =
  /[^a-z0-9§]{0,8}(?:(?:oh|ah|wow|and|but|so|well|okay|yes|yeah|no|also|now|honestly|actually|i think|it (?:feels|sounds) like|while|my god|dude|haha)[,!]? ){0,3}/y;
/** Longer sentences are lists or noise. */
const MOST_CLAUSES = 12;
const OPENING = { sentences: 4, length: 240 };
const CLOSING_SENTENCES = 3;
/** There must be something to summarise or follow up. */
const BODY_LENGTH = 300;
const MOST_OF_A_KIND = 3;
const LONGEST_QUOTE = 160;

function clauseStarts(plain: string): number[] {
  const starts: number[] = [];
  const add = (start: number): void => {
    if (starts.at(-1) !== start) starts.push(start);
    LEAD_IN.lastIndex = start;
    if (LEAD_IN.test(plain) && LEAD_IN.lastIndex > start) starts.push(LEAD_IN.lastIndex);
  };
  add(0);
  CLAUSE_BREAK.lastIndex = 0;
  while (starts.length < MOST_CLAUSES && CLAUSE_BREAK.test(plain)) add(CLAUSE_BREAK.lastIndex);
  return starts;
}

function placesOf(sentences: Sentence[], index: number): Record<Place, boolean> {
  const { offset, paragraph, isListItem, isHeading } = sentences[index] as Sentence;
  const last = sentences.at(-1) as Sentence;
  const isLastParagraph = paragraph === last.paragraph;
  const followsBody = offset >= BODY_LENGTH && !isListItem && sentences[index - 1]?.paragraph !== paragraph;
  const isBody = isListItem || isHeading;
  const closing = !isBody && (isLastParagraph || index >= sentences.length - CLOSING_SENTENCES);
  return {
    anywhere: true,
    first: index === 0 && !isBody,
    opening: index < OPENING.sentences && offset < OPENING.length && !isBody,
    closing,
    afterAnswer: closing && offset >= BODY_LENGTH,
    later: followsBody && offset * 2 >= last.offset,
    last: followsBody && isLastParagraph,
  };
}

function quoteFrom(text: string, start: number): string {
  const isCut = start > LONGEST_QUOTE / 2 && text.length > LONGEST_QUOTE;
  return clip(isCut ? `…${text.slice(start)}` : text, LONGEST_QUOTE);
}

function applies({ allowedBy = [], aroundDrafts }: Rule, requests: Set<Request>): boolean {
  return (aroundDrafts || !requests.has('draft')) && !allowedBy.some((request) => requests.has(request));
}

function findPhrases(sentences: Sentence[], requests: Set<Request>): Finding[] {
  const findings: Finding[] = [];
  const isInReply = cueFinder(sentences.map(({ plain }) => plain).join(' '));
  let rules = RULES.filter((rule) => applies(rule, requests) && rule.cues.every(isInReply));
  sentences.forEach(({ text, plain }, index) => {
    const places = placesOf(sentences, index);
    const starts = clauseStarts(plain);
    // A draft is the middle of the reply, and the assistant speaks only at its two ends.
    if (requests.has('draft') && !places.opening && !places.closing) return;
    const hasCue = cueFinder(plain);
    for (const { kind, place, cues, pattern, unless } of rules) {
      if (!places[place] || !cues.every(hasCue)) continue;
      const start = starts.find((at, nth) => {
        pattern.lastIndex = at;
        const isLabelRule = place === 'later' || place === 'last';
        return (!isLabelRule || nth === 0 || (nth === 1 && at < 8)) && pattern.test(plain);
      });
      if (start === undefined || unless?.test(plain)) continue;
      const quote = quoteFrom(text, start);
      if (!findings.some((finding) => finding.quote === quote)) findings.push({ kind, quote });
      const isEnough = findings.filter((finding) => finding.kind === kind).length === MOST_OF_A_KIND;
      if (isEnough) rules = rules.filter((rule) => rule.kind !== kind);
      break;
    }
  });
  return findings;
}

/** Creative mode allows one probe. A question that the user's own voice asks ("What if I…?") is an idea. */
function findExtraQuestions(sentences: Sentence[]): Finding[] {
  const probes = sentences.filter(
    ({ plain }) =>
      /[^§]\?\W{0,3}$/.test(plain.slice(-5)) &&
      !plain.startsWith('what if') &&
      /\b(?:you|your|resonates?|which (?:one|of these)|(?:does|do) (?:that|this|any of))\b/.test(plain),
  );
  if (probes.length < 2) return [];
  return [{ kind: 'questions', quote: clip(probes.map(({ text }) => text).join(' '), LONGEST_QUOTE) }];
}

/**
 * Checks an answer (a reply without its boot lines and report) for what the SIS forbids and a rule can see.
 * `words` are the user's. Returns undefined for an answer that is not in English.
 */
export function checkAnswer(answer: string, words: string, mode: string): Finding[] | undefined {
  const sentences = readSentences(answer);
  if (!isEnglish(sentences)) return undefined;
  const requests = readRequests(words);
  if (mode === 'Writer') requests.add('draft');
  // Restating the frame is what Antidrift is for.
  if (mode === 'Antidrift') requests.add('summary');
  const countsQuestions = mode === 'Creative' && !requests.has('questions');
  return [...findPhrases(sentences, requests), ...(countsQuestions ? findExtraQuestions(sentences) : [])];
}
