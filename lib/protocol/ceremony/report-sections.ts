import { createFlattener, type Label, opensWithLabel, readEntries } from '../report/entries';
import { ADHERENCE_FIELDS, INTEGRITY_FIELDS } from '../report/fields';
import { HEADER } from '../report/place';
import { isRating, translateRating } from '../report/ratings';
import { pairOf, SECTION_LETTER, SHARED_LABEL } from '../report/translate';
import { saysNone } from '../report/values';
import type { BlockLine } from './blocks';

export interface FormLine {
  index: number;
  text: string;
  /** The English labels in it, if it opens with one. */
  labels: Label[];
  /** The words after its last label. */
  value: string;
}

export interface Section {
  /** Empty for the lines between the header and the first title. */
  letter: string;
  title?: FormLine;
  lines: FormLine[];
}

const TITLES = ['adherence', 'integrity', 'uncertainty', 'violations', 'confidence'];
const FIELDS: Record<string, Label[]> = {
  A: [...ADHERENCE_FIELDS, 'elaborationFound'],
  B: INTEGRITY_FIELDS,
  C: ['present', 'stated', 'location'],
  D: ['directive', 'nature', 'severity', 'violationsSection', 'elaborationFound', ...ADHERENCE_FIELDS],
};
const FIELD_COUNT: Record<string, number> = { A: 6, B: 4, C: 3 };
/** A quotation, or a part of the reply named in a few words. */
const PLACE = /^["“«]|\b(?:sentence|paragraph)\b|^the [\w -]{1,30}$/i;
const LINES_OF_A_VIOLATION = 3;
export const OF_THE_FORM =
  /adheren|directive|integrity|uncertain|violation|confidence|signal|noise|accommodat|scriptive|verbos|length|elaborat|smooth|infer|guess|critique|agenda|stated|location/i;

export const withEnglishLabels = (value: string): string => translateRating(value) ?? value;
const isNothing = ({ value }: FormLine): boolean =>
  saysNone(withEnglishLabels(value)) ||
  /^(?:n\/a|not applicable|[\p{P}\s]*$)/iu.test(withEnglishLabels(value));

function endsWithSeverity({ text, value }: FormLine): boolean {
  const ending = /[(（:：,—–] ?(\p{L}+)(?: severity)?[)）]?[.。]?$/u.exec(text)?.[1] ?? value;
  return /^(?:low|medium|high)\b/i.test(withEnglishLabels(ending)) && isRating(ending);
}

function formLineOf(index: number, text: string): FormLine {
  const entries = opensWithLabel(text) ? readEntries(text) : [];
  const value = entries.length > 0 ? (entries.at(-1)?.lines[0] ?? '') : pairOf(text).value;
  return { index, text, labels: entries.map(({ label }) => label), value };
}

/** Cuts the lines from a report's header on at its titles, up to one that comes a second time. */
export function sectionsOf(lines: BlockLine[], header: number): Section[] {
  const flatten = createFlattener();
  let section: Section = { letter: '', lines: [] };
  const sections = [section];
  for (const [offset, { block, content }] of lines.slice(header).entries()) {
    const index = header + offset;
    if (block !== lines[index - 1]?.block) flatten('');
    const flat = flatten(content).join('; ').trim();
    const text =
      offset === 0
        ? flat
            .replace(HEADER, '')
            .replace(/^ ?(?:turn )?\d+\W*$/i, '')
            .trim()
        : flat;
    const line = formLineOf(index, text);
    const lettered = SECTION_LETTER.exec(text)?.[1];
    const named = 'ABCDE'[TITLES.findIndex((name) => line.labels[0] === `${name}Section`)];
    const letter = lettered ?? named ?? (line.labels[0] === 'confidence' ? 'E' : undefined);
    const isForeignHeader = offset === 0 && !HEADER.test(flat) && !letter;
    if (!text || isForeignHeader) continue;
    if (!letter || (!lettered && letter === section.letter)) section.lines.push(line);
    else if (sections.some((earlier) => earlier.letter === letter)) break;
    else {
      section = { letter, title: line, lines: [] };
      sections.push(section);
    }
  }
  return sections;
}

export const hasEnglishLabels = (lines: FormLine[]): boolean =>
  lines.some(({ labels, text }) => labels.length > 0 && !SHARED_LABEL.test(text));

/** Whether the line is a field of this section that has not come yet. */
export function isOwnField({ letter, lines }: Section, line: FormLine): boolean {
  const [label] = line.labels;
  if (!label || !(FIELDS[letter]?.includes(label) ?? true)) return false;
  return letter === 'D' || lines.find(({ labels }) => labels[0] === label) === line;
}

const isPair = ({ text, value }: FormLine): boolean => value !== text;

/** Without English labels, a violation is one line that ends with its severity, or has the form's three fields. */
function isViolation(lines: FormLine[]): boolean {
  const last = lines.at(-1) as FormLine;
  if (lines.length === 1) return endsWithSeverity(last);
  if (lines.length === 2) return last.labels[0] === 'severity';
  return lines.length === LINES_OF_A_VIOLATION && lines.every(isPair) && isRating(last.value);
}

function areViolations(section: Section): boolean {
  const { title } = section;
  const lines = section.lines.filter(({ text }) => !/^violation \d+\W*$/i.test(text));
  const isOwn = (line: FormLine): boolean => isOwnField(section, line);
  if ([title, lines[0]].some((line) => line?.value && isNothing(line))) {
    const isEmptyForm = lines.length === LINES_OF_A_VIOLATION && lines.every(isPair);
    return lines.every((line, at) => isNothing(line) && (at === 0 || isOwn(line) || isEmptyForm));
  }
  if (lines.every(isOwn)) return true;
  if (hasEnglishLabels(lines.filter(({ labels }) => labels[0] === 'directive'))) return false;
  const groups: FormLine[][] = [[]];
  for (const line of lines) {
    groups.at(-1)?.push(line);
    if (endsWithSeverity(line)) groups.push([]);
  }
  return groups.every((group) => group.length === 0 || isViolation(group));
}

/** Fields under labels that we cannot read are known by their number. */
function hasFormsShape({ letter, lines }: Section): boolean {
  const [first, ...later] = lines;
  if (!first || hasEnglishLabels(lines) || !lines.every(isPair)) return false;
  if (letter === 'C' && isNothing(first))
    return (
      lines.length <= 3 && later.every((line) => isNothing(line) && withEnglishLabels(line.value) !== 'No')
    );
  return lines.length === FIELD_COUNT[letter];
}

/** Whether every line of one of the sections A to D has its place in the form. */
export function isAllForm(section: Section): boolean {
  const { letter, title, lines } = section;
  // A title needs something under it, so a lone line is no answer.
  if (title && !title.value && lines.length === 1) return true;
  if (letter === 'D') return areViolations(section);
  const places = lines.findIndex(({ labels, value }) => labels[0] === 'location' && !value);
  return (
    hasFormsShape(section) ||
    lines.every(
      (line, at) =>
        isOwnField(section, line) ||
        (OF_THE_FORM.test(pairOf(line.text).label) && (line.labels.length === 0 || isRating(line.value))) ||
        (places >= 0 && at > places && PLACE.test(line.text)),
    )
  );
}
