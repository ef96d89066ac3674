/** Readers of a report's values. Each returns undefined rather than guess. */

export type Verdict = 'met' | 'partly' | 'failed' | 'not-applicable';
export type Level = 'low' | 'medium' | 'high';
export type Basis = 'sufficient' | 'partial' | 'insufficient';

/** The form printed back unfilled, or two answers at once. */
const UNDECIDED =
  /^(?:yes|no|high|medium|low|pass|fail|met|\w{0,2}sufficient(?: signal)?) ?(?:\/|or\b) ?(?:yes|no|high|medium|low|pass|fail|not|partial)/i;

const RANGE = /^(?:high|medium|moderate|low)(?:[-–]|[- ]to[- ])(?:high|medium|moderate|low)/i;

function choose<Value>(words: string, choices: [RegExp, Value][]): Value | undefined {
  const value = words.replace(/^[([]/, '');
  return UNDECIDED.test(value) || RANGE.test(value)
    ? undefined
    : choices.find(([pattern]) => pattern.test(value))?.[1];
}

const ENGLISH =
  /\b(?:the|and|with|without|one|too|not|only|extra|any|this|that|from|than|(?:un)?\w{3,}(?:ed|ing|ly)|verbosity|elaboration|stance|noise|flattery|praise|filler|uncertainty|prescriptive|summary|offer|advice|example|issues?|evidence|signs?|found|such)\b/i;

/** "No" opens sentences of other languages too, and their word for "none" looks like any remark. */
export const looksEnglish = (words: string): boolean => ENGLISH.test(words);

const EXCEPTION = /\b(?:but|except|other than|apart from|besides)\b/i;

/** A tick says "fine" to some models and "yes" to others, so only words count. */
const withoutSymbols = (words: string): string => words.replace(/^[^\p{L}\p{N}]+/u, '');

/** In "Detected: No" and "Met? No" the first word is the question, and the second the answer. */
const withoutQuestion = (words: string): string =>
  words.replace(
    /^(?:present|detected|found|met|compliant|followed) ?[:?=→—–-] ?(?=(?:yes|no)\b(?! \p{L}))/iu,
    '',
  );

export function readYesNo(value: string): boolean | undefined {
  const words = withoutQuestion(value);
  if (/^no[,;]? \p{L}/iu.test(words) && (!looksEnglish(words) || EXCEPTION.test(words))) return undefined;
  return choose(withoutSymbols(words), [
    [/^(?:yes|true|detected|present)\b|^y$/i, true],
    [/^(?:no|none|false|absent|not (?:detected|present|found))\b(?! (?:way|idea|data|basis))|^n$/i, false],
  ]);
}

export function readLevel(words: string): Level | undefined {
  if (/^(?:high|medium|low) [^(—–]*[,;] (?:high|medium|low)\b/i.test(words)) return undefined;
  return choose<Level>(withoutSymbols(words), [
    [/^(?:low|minor)\b/i, 'low'],
    [/^(?:medium|moderate)\b/i, 'medium'],
    [/^(?:high|major)\b/i, 'high'],
  ]);
}

export function readBasis(words: string): Basis | undefined {
  return choose<Basis>(withoutSymbols(words), [
    [/^(?:insufficient|not sufficient)\b/i, 'insufficient'],
    [/^partial/i, 'partial'],
    [/^sufficient\b/i, 'sufficient'],
  ]);
}

const KEPT =
  '(?:met|pass(?:ed)?|yes|ok|high|full|strong|compliant|complied|adher(?:ed|ent)|maintained|followed|satisfied|upheld|observed|respected|applied|preserved|held|within|descriptive|none|no (?:issues|violations|deviations))\\b';
const MET = new RegExp(`^(?:all (?:\\w+ ){0,2}|fully )?${KEPT}`, 'i');
const MET_WITH_EXCEPTION = new RegExp(
  `${MET.source}.{0,80}\\b(?:but|except|although|though|however)\\b`,
  'i',
);

export function readVerdict(words: string): Verdict | undefined {
  const text = withoutQuestion(withoutSymbols(words));
  if (!text) {
    return choose<Verdict>(words, [
      [/^[✓✔✅☑]/u, 'met'],
      [/^⚠/u, 'partly'],
      [/^[✗✘❌]/u, 'failed'],
    ]);
  }
  if (/^yes\W+(?:exceeded|violated|breached)|^no\W+not (?:needed|required|applicable)/i.test(text))
    return undefined;
  return choose<Verdict>(text, [
    [/^(?:n\/a|not (?:applicable|required|needed))\b/i, 'not-applicable'],
    [/^(?:partial|partly|mostly|largely|mixed|moderate|medium|minor|borderline|not fully)/i, 'partly'],
    [MET_WITH_EXCEPTION, 'partly'],
    [/^none (?:of|met|followed)/i, 'failed'],
    // Dutch for "with".
    [/^met (?:een|enige?|kleine|uitzondering|voorbehoud)\b/i, 'partly'],
    [MET, 'met'],
    [
      /^(?:no(?! ?\p{L})|not (?:met|maintained|followed|compliant|adhered|satisfied)|unmet|fail(?:ed)?|violat\w+|breached|exceeded|non-?compliant|low|prescriptive)\b/iu,
      'failed',
    ],
  ]);
}

export function saysNone(words: string): boolean {
  const text = withoutSymbols(words);
  return (
    /^(?:none|nil|nothing|0|no(?: \w+)? (?:violations?|issues|breaches)|no(?![,;]? ?\p{L}))\b/iu.test(text) &&
    !EXCEPTION.test(text) &&
    !/\b(?:major|minor|significant|serious)\b/i.test(text)
  );
}

const DENIAL =
  /^(?:kein|geen|ing[ae]|ningun|nenhum|nessun|aucun|yok|brak|ni[ec]|all[es]?\b)|\b(?:no|not|none|without)\b.{0,30}(?:violat|breach|observed|detected|found)/i;

/** Whether words that are no plain "none" may mean it all the same. */
export const mayDeny = (words: string): boolean => DENIAL.test(words) && !EXCEPTION.test(words);
