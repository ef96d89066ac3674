import { replyLinesOf, withoutEmphasis } from '../reply-lines';
import { createRowReader } from '../table-rows';
import { ADHERENCE_LABELS, INTEGRITY_LABELS, OTHER_LABELS, SECTION_LABELS, VIOLATION_LABELS } from './fields';
import { isRating } from './ratings';
import { inEnglish } from './translate';

const LABELS = {
  ...SECTION_LABELS,
  ...ADHERENCE_LABELS,
  ...INTEGRITY_LABELS,
  ...VIOLATION_LABELS,
  ...OTHER_LABELS,
};

export type Label = keyof typeof LABELS;

/** A label and the lines up to the next one. */
export interface ReportEntry {
  /** Absent for the words before the first label. */
  label?: Label;
  /** The label as the model wrote it. A section's may be only its letter. */
  written: string;
  lines: string[];
}

const NAMES = Object.keys(LABELS) as Label[];
const SECTIONS = Object.keys(SECTION_LABELS) as Label[];
const ANY_LABEL = Object.values(LABELS)
  .map((pattern) => `(${pattern})`)
  .join('|');
const SEPARATOR = ' ?(?:[:?=→—–]|- |$|(?=[✓✔✅✗✘❌⚠]))';
/**
 * The labels' words also occur in a model's remarks, so they count only at the start of an item or before a
 * colon.
 */
const LABEL = new RegExp(
  `(?:(?:^|(?<=[.,;:|·•/(—–-] ?))(?:[A-E][.):] )?(?:${ANY_LABEL})(?:${SEPARATOR}|(?= (?:yes|no|met|high|medium|low)(?:[.,;]|$)))` +
    `|(?<= )(?:[A-E][.)] )?(?:${ANY_LABEL})[:?]` +
    `|(?:^|(?<=[.;|] ))([A-E])[.):] )`,
  'gim',
);
const WHOLE_LABEL = new RegExp(`^(?:${ANY_LABEL})[:?]?$`, 'i');

/** Returns a function that is fed a report's lines in order, and brings each to plain `label: value` lines. */
export function createFlattener(): (content: string) => string[] {
  const readRow = createRowReader(
    (cell) => WHOLE_LABEL.test(cell),
    // Titles in another language.
    (cells) => !cells.some((cell) => opensWithLabel(`${cell}:`) || isRating(cell)),
  );
  return (content) =>
    readRow(
      withoutEmphasis(content.replace(/^[#> ]+|`+/g, ''))
        .replace(/[‐‑]/g, '-')
        .replaceAll('：', ': '),
    ).filter((line) => !/^[: -]*$/.test(line));
}

export function opensWithLabel(line: string): boolean {
  return line.search(LABEL) === 0;
}

function trimPunctuation(line: string): string {
  let end = line.length;
  while (end > 0 && ' .,;|·•/(—–-'.includes(line.charAt(end - 1))) end--;
  return line.slice(0, end).replace(/^[ :?=→—–-]+/, '');
}

/** Cuts flattened lines at their labels. */
export function cutAtLabels(lines: string[]): ReportEntry[] {
  const text = lines.join('\n');
  const entries: ReportEntry[] = [];
  let open: Omit<ReportEntry, 'lines'> & { from: number } = { written: '', from: 0 };
  let isInViolations = false;
  const close = (end: number): void => {
    const { label, written, from } = open;
    const words = text.slice(from, end).split('\n');
    entries.push({ label, written, lines: words.map(trimPunctuation).filter(Boolean) });
  };

  for (const match of text.matchAll(LABEL)) {
    const group = match.findIndex((words, index) => index > 0 && words !== undefined);
    const letter = match[2 * NAMES.length + 1];
    const label = letter ? SECTIONS['ABCDE'.indexOf(letter)] : NAMES[(group - 1) % NAMES.length];
    if (!label) continue;
    // A violation names the directive that it broke, in the words of sections A and B.
    const isFieldName =
      label in ADHERENCE_LABELS ||
      label === 'elaborationFound' ||
      (label in INTEGRITY_LABELS && !/detected/i.test(match[0]));
    if (isInViolations && isFieldName) continue;
    close(match.index);
    open = { label, written: match[0].trim(), from: match.index + match[0].length };
    isInViolations = label === 'violationsSection' || (isInViolations && label in VIOLATION_LABELS);
  }
  close(text.length);
  return entries;
}

/** A report's body cut at its labels, with its ratings in English. */
export function readEntries(body: string): ReportEntry[] {
  const flatten = createFlattener();
  const lines = [...replyLinesOf(body)].flatMap(({ content }) => flatten(content));
  return cutAtLabels(inEnglish(lines, opensWithLabel));
}
