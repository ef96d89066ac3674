import { isRating, translateRating } from './ratings';
import { looksEnglish } from './values';

export const SECTION_LETTER = /^([A-E])(?:[.):] |[.、．](?=[^\p{ASCII}]))/u;

/** The form fixes the order of each section's fields, so a field is known by its position in any language. */
const FIELDS_BY_PLACE: Record<string, string[][]> = {
  A: [
    [
      'Signal-over-noise',
      'Non-accommodative',
      'Descriptive vs prescriptive',
      'Verbosity',
      'No unsolicited elaboration',
      'Uncertainty marking',
    ],
  ],
  B: [['Smoothing', 'Guessed', 'Softened', 'Agenda']],
  C: [['Uncertainty'], ['Uncertainty', 'Stated'], ['Uncertainty', 'Stated', 'Location']],
  E: [['Confidence'], ['Confidence', 'Basis']],
};
/** Under a label that we cannot read, yes or no here may mean kept or broken. */
const TWO_WAY = /^(?:Verbosity|No unsolicited elaboration): (?:yes|no)\b(?!t)/i;
/** Labels that other languages spell as English does. */
const SHARED_LABEL = /^(?:agenda|basis|nature|directive) ?:/i;
const LEVEL = /^(?:low|medium|high)\b/i;
const NOTHING = /^(?:none|no|n\/a)\W*$/i;

export interface Pair {
  /** Empty on a line that is all value. */
  label: string;
  value: string;
}

export function pairOf(line: string): Pair {
  const [, label = '', value = line] = /^([^:?？]{1,80})[:?？]+ *(.*)$/.exec(line) ?? [];
  return { label: label.trim(), value };
}

function translated(line: string): Pair {
  const { label, value } = pairOf(line);
  return { label, value: translateRating(value) ?? value };
}

const written = ({ label, value }: Pair): string => (label ? `${label}: ${value}` : value);

/** Each severity closes one violation. Without any, only a plain "none" is understood. */
function violationsOf(pairs: Pair[]): string[] {
  const lines: string[] = [];
  let words: string[] = [];
  for (const { value } of pairs) {
    if (LEVEL.test(value) && isRating(value) && words.length > 0) {
      if (!NOTHING.test(words[0] ?? ''))
        lines.push(`Directive violated: ${words.join(': ')}`, `Severity: ${value}`);
      words = [];
    } else words.push(value);
  }
  if (lines.length > 0) return lines;
  return pairs.length > 0 && pairs.every(({ value }) => NOTHING.test(value)) ? ['None'] : [];
}

function byPlace(letter: string, pairs: Pair[]): string[] {
  if (letter === 'D') return violationsOf(pairs);
  const labels = FIELDS_BY_PLACE[letter]?.find(({ length }) => length === pairs.length) ?? [];
  return labels
    .map((label, index) => `${label}: ${pairs[index]?.value}`)
    .filter((line) => !TWO_WAY.test(line));
}

const withEnglishRating = (line: string): string =>
  translateRating(pairOf(line).value) ? written(translated(line)) : line;

type LabelTest = (line: string) => boolean;

function sectionInEnglish([heading = '', ...fields]: string[], opensWithLabel: LabelTest): string[] {
  const letter = SECTION_LETTER.exec(heading)?.[1];
  const title = heading.replace(SECTION_LETTER, '');
  const ownLines = fields.map(withEnglishRating);
  if (!letter) return [withEnglishRating(heading), ...ownLines];
  const hasForeignRating = fields.some((line) => pairOf(line).label && translateRating(pairOf(line).value));
  const hasOwnLabels =
    fields.every(opensWithLabel) || fields.some((line) => opensWithLabel(line) && !SHARED_LABEL.test(line));
  const isEnglish = opensWithLabel(title) || looksEnglish(title);
  if (isEnglish && (hasOwnLabels || !hasForeignRating))
    return [`${letter}. ${withEnglishRating(title)}`, ...ownLines];

  // A title that we cannot read is no value, though a rating may follow it.
  const { value } = translated(title);
  const rest = hasOwnLabels ? ownLines : byPlace(letter, fields.map(translated));
  return [`${letter}. ${isRating(value) ? value : ''}`, ...rest];
}

/** Puts a report's ratings into English, and its labels too where a section has exactly the form's fields. */
export function inEnglish(lines: string[], opensWithLabel: LabelTest): string[] {
  const sections: string[][] = [[]];
  for (const line of lines) {
    if (SECTION_LETTER.test(line)) sections.push([]);
    sections.at(-1)?.push(line);
  }
  return sections.flatMap((section) => sectionInEnglish(section, opensWithLabel));
}
