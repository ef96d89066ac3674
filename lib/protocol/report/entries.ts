import { replyLinesOf, withoutEmphasis } from '../reply-lines';
import { ADHERENCE_LABELS, INTEGRITY_LABELS, OTHER_LABELS, SECTION_LABELS, VIOLATION_LABELS } from './fields';

const LABELS = {
  ...SECTION_LABELS,
  ...ADHERENCE_LABELS,
  ...INTEGRITY_LABELS,
  ...VIOLATION_LABELS,
  ...OTHER_LABELS,
};

export type Label = keyof typeof LABELS;

/** A label and the lines up to the next one. */
export interface Entry {
  label: Label;
  lines: string[];
}

const NAMES = Object.keys(LABELS) as Label[];
const SECTIONS = Object.keys(SECTION_LABELS) as Label[];
const ANY_LABEL = Object.values(LABELS)
  .map((pattern) => `(${pattern})`)
  .join('|');
const SEPARATOR = ' ?(?:[:?=→—–]|- |$|(?=[✓✔✅✗✘❌⚠]))';
/** Only an item's start or a colon makes a label of words that also occur in a model's remarks. */
const LABEL = new RegExp(
  `(?:(?:^|(?<=[.,;:|·•/(—–-] ?))(?:[A-E][.):] )?(?:${ANY_LABEL})(?:${SEPARATOR}|(?= (?:yes|no|met|high|medium|low)(?:[.,;]|$)))` +
    `|(?<= )(?:[A-E][.)] )?(?:${ANY_LABEL})[:?]` +
    `|(?:^|(?<=[.;|] ))([A-E])[.):] )`,
  'gim',
);
const WHOLE_LABEL = new RegExp(`^(?:${ANY_LABEL})[:?]?$`, 'i');
const TABLE_HEADING =
  /\| (?:status|result|value|assessment|finding|verdict|rating|notes?|detected\??|adherence) \|$/i;

function cellsOf(row: string): string[] {
  return row
    .replace(/^\||\|$/g, '')
    .split('|')
    .map((cell) => cell.trim());
}

/** Brings lists, headings and tables, whether labelled by row or by column, to `label: value` lines. */
function flatten(body: string): string {
  const lines: string[] = [];
  let columns: string[] | undefined;
  let isInTable = false;
  for (const { content } of replyLinesOf(body)) {
    const line = withoutEmphasis(content.replace(/^[#> ]+|`+/g, '')).replace(/[‐‑]/g, '-');
    const isFirstRow = !isInTable;
    isInTable = line.startsWith('|');
    if (/^[|: -]*$/.test(line)) continue;
    if (!isInTable) {
      lines.push(line);
      continue;
    }
    const cells = cellsOf(line);
    if (isFirstRow) columns = undefined;
    if (isFirstRow && cells.length > 1 && WHOLE_LABEL.test(cells.at(-1) ?? '')) columns = cells;
    else if (columns) lines.push(cells.map((cell, index) => `${columns?.[index]}: ${cell}`).join('\n'));
    else if (!TABLE_HEADING.test(line)) lines.push(cells.filter(Boolean).join(': '));
  }
  return lines.join('\n');
}

function trimPunctuation(line: string): string {
  let end = line.length;
  while (end > 0 && ' .,;|·•/(—–-'.includes(line.charAt(end - 1))) end--;
  return line.slice(0, end).replace(/^[ :?=→—–-]+/, '');
}

/** Cuts a report's body at its labels. */
export function readEntries(body: string): Entry[] {
  const text = flatten(body);
  const entries: Entry[] = [];
  let open: { label: Label; from: number } | undefined;
  let isInViolations = false;
  const close = (end: number): void => {
    if (!open) return;
    const lines = text.slice(open.from, end).split('\n').map(trimPunctuation).filter(Boolean);
    entries.push({ label: open.label, lines });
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
    open = { label, from: match.index + match[0].length };
    isInViolations = label === 'violationsSection' || (isInViolations && label in VIOLATION_LABELS);
  }
  close(text.length);
  return entries;
}
