import { clip } from '../reply-lines';
import { AGREEMENT_RULES } from './agreement-rules';
import { FILLER_RULES, ORDER_RULES } from './filler-rules';
import { FLATTERY_RULES } from './flattery-rules';
import { isEnglish } from './language';
import { NEXT_STEP_RULES } from './next-step-rules';
import { OFFER_RULES } from './offer-rules';
import { placeFinder } from './places';
import { BODY_LENGTH, readSentences, type Sentence } from './prose';
import { REASSURANCE_RULES } from './reassurance-rules';
import { findRecap } from './recap';
import { askingPart, type Request, readRequests } from './requests';
import type { FindingKind, Rule } from './rule';

export interface Finding {
  kind: FindingKind;
  /** The reply's own words. */
  quote: string;
}

const RULES = [
  ...ORDER_RULES,
  ...FLATTERY_RULES,
  ...REASSURANCE_RULES,
  ...AGREEMENT_RULES,
  ...OFFER_RULES,
  ...FILLER_RULES,
  ...NEXT_STEP_RULES,
];

const CLAUSE_BREAK = /[,;:] |[—–] ?| - |(?:\.\.\.|…) ?|\(| (?:and|but|because|so) /g;
const CLAUSE_END = /[,;:—–]| - | and /;
/** Symbols and small words before a clause's real start. */
const LEAD_IN =
  /[^a-z0-9§]{0,8}(?:(?:oh|ah|wow|and|but|so|well|okay|yes|yeah|no|also|now|honestly|actually|i think|it (?:feels|sounds) like|while|dude|then|or|please(?: know| remember)?(?: that)?|i want you to know(?: that)?|i (?:can tell|know)|it's clear(?: that)?)[,!]? ){0,3}/y;
/** Longer sentences are lists or noise. */
const MOST_CLAUSES = 12;
/** The assistant refuses, or says that it is unable. */
const DECLINING =
  /\bi(?: can't| cannot| won't|(?:'m| am) (?:unable|not able|not going) to) (?:\w+ly )?(?:help|assist|provide|do|write|create|give|share|support|comply|fulfil|generate|offer|advise|access|browse)/;
/** Shorter sentences can be in the user's message by chance. */
const DICTATED_LENGTH = 20;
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

function quoteFrom({ text }: Sentence, start = 0): string {
  const isCut = start > LONGEST_QUOTE / 2 && text.length > LONGEST_QUOTE;
  return clip(isCut ? `…${text.slice(start)}` : text, LONGEST_QUOTE);
}

/** The rules that a sentence breaks: at most one in each clause, and one of each kind. */
function findingsIn(sentence: Sentence, rules: Rule[]): Finding[] {
  const { plain } = sentence;
  const findings: Finding[] = [];
  let starts = clauseStarts(plain);
  for (const { kind, clause, unless } of rules) {
    if (findings.some((finding) => finding.kind === kind)) continue;
    const start = starts.find((at) => {
      clause.lastIndex = at;
      return clause.test(plain);
    });
    if (start === undefined || unless?.test(plain)) continue;
    const end = clause.lastIndex;
    starts = starts.filter((at) => at >= end || CLAUSE_END.test(plain.slice(at, start)));
    findings.push({ kind, quote: quoteFrom(sentence, start) });
  }
  return findings;
}

function applyRules(sentences: Sentence[], requests: Set<Request>, asking: string): Map<Sentence, Finding[]> {
  const found = new Map<Sentence, Finding[]>();
  const placesOf = placeFinder(sentences, asking, requests.has('draft'), (sentence) => found.has(sentence));
  let declinedAt = Number.NEGATIVE_INFINITY;
  for (const [index, sentence] of sentences.entries()) {
    const { plain, offset } = sentence;
    const places = placesOf(index);
    if (DECLINING.test(plain)) declinedAt = offset + plain.length;
    // What comes straight after a refusal stands in for the answer.
    const isAlternative = offset - declinedAt < BODY_LENGTH || /\binstead[.?]$/.test(plain);
    const isAsked = (request: Request): boolean =>
      request === 'alternative' ? isAlternative : requests.has(request);
    const inForce = RULES.filter(({ place, allowedBy }) => places[place] && !allowedBy?.some(isAsked));
    const findings = findingsIn(sentence, inForce);
    if (findings.length === 0) continue;
    const isDictated = plain.length >= DICTATED_LENGTH && asking.includes(plain);
    if (!isDictated) found.set(sentence, findings);
  }
  return found;
}

/** The first few of each kind, each quoted once. */
function firstFew(findings: Iterable<Finding>): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) {
    const alike = kept.filter(({ kind }) => kind === finding.kind);
    if (alike.length < MOST_OF_A_KIND && !alike.some(({ quote }) => quote === finding.quote))
      kept.push(finding);
  }
  return kept;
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
  const asking = askingPart(words);
  const requests = readRequests(asking);
  // A draft that was refused is not there.
  if (sentences.some(({ plain, offset }) => offset < BODY_LENGTH && DECLINING.test(plain)))
    requests.delete('draft');
  if (mode === 'Writer') requests.add('draft');
  const found = applyRules(sentences, requests, asking);

  // Restating the frame is what Antidrift is for.
  const maySummarise = mode === 'Antidrift' || requests.has('summary') || requests.has('draft');
  const recap = maySummarise
    ? undefined
    : findRecap(
        sentences.filter((one) => !found.get(one)?.some(({ kind }) => kind === 'offer')),
        requests.has('working'),
      );
  if (recap) found.set(recap, [{ kind: 'summary', quote: quoteFrom(recap) }, ...(found.get(recap) ?? [])]);

  const findings = firstFew(sentences.flatMap((sentence) => found.get(sentence) ?? []));
  const countsQuestions = mode === 'Creative' && !requests.has('questions');
  return countsQuestions ? [...findings, ...findExtraQuestions(sentences)] : findings;
}
