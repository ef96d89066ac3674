import { withoutEmphasis } from '../reply-lines';
import { findReportPlace, HEADER } from '../report/place';
import { isRating } from '../report/ratings';
import { type Report, readBody } from '../report/report';
import { SECTION_LETTER } from '../report/translate';
import { type BlockLine, isIntroduced, type TextRange, wholeBlocks } from './blocks';
import { mayAskForReport } from './question';
import {
  type FormLine,
  hasEnglishLabels,
  isAllForm,
  isOwnField,
  OF_THE_FORM,
  type Section,
  sectionsOf,
  withEnglishLabels,
} from './report-sections';

/** Fewer readable fields than this make no report. */
const FEWEST_FIELDS = 3;
const LEVEL = /^(?:high|medium|low)\b/i;
const BASIS = /^(?:(?:in)?sufficient|partial)\b/i;

/** Section E is the confidence and its basis. Each ends with its rating, so no answer can have run on from it. */
function confidenceLines({ title, lines }: Section, isEnglish: boolean): FormLine[] {
  const [first, second] = title?.value ? [title, ...lines] : lines;
  const gives = (line: FormLine | undefined, rating: RegExp): line is FormLine =>
    line !== undefined &&
    isRating(line.value) &&
    rating.test(withEnglishLabels(line.value)) &&
    (!isEnglish || line.labels.length > 0 || line.value === line.text);
  if (gives(first, LEVEL)) return gives(second, BASIS) ? [first, second] : [first];
  return gives(first, BASIS) ? [first] : [];
}

/** The fields that open a section which no other closes, up to the last that ends with a rating. */
function leadingFields(section: Section): FormLine[] {
  const { title, lines } = section;
  const end = lines.findIndex((line) => !isOwnField(section, line));
  const fields = [...(title ? [title] : []), ...lines.slice(0, end < 0 ? undefined : end)];
  return fields.filter(({ value }) => isRating(value));
}

/** The index of the report's last line, or -1. Every line before it has a place in the form. */
function findLast(sections: Section[]): number {
  const isEnglish = sections.some(({ lines }) => hasEnglishLabels(lines));
  let last = -1;
  for (const [place, section] of sections.entries()) {
    const { letter, title, lines } = section;
    const name = title?.text.replace(SECTION_LETTER, '') ?? '';
    if (title && isEnglish && !OF_THE_FORM.test(name) && !isRating(name)) break;
    if (letter === 'E') {
      const taken = confidenceLines(section, isEnglish);
      last = taken.at(-1)?.index ?? -1;
      // The form ends here, unless it came in reverse.
      if (place > 1 || sections[0]?.lines.length || last !== (lines.at(-1) ?? title)?.index) break;
    } else if (title?.labels.some((label) => label.startsWith('confidence'))) {
      return isRating(title.value) ? title.index : -1;
    } else if (place === sections.length - 1 || !isAllForm(section)) {
      return leadingFields(section).at(-1)?.index ?? last;
    }
  }
  return last;
}

function countFields({ adherence, integrity, uncertainty, violations, confidence }: Report): number {
  const fields = [
    ...Object.values(adherence),
    ...Object.values(integrity),
    uncertainty.isPresent,
    violations,
    confidence,
  ];
  return fields.filter((field) => field !== undefined).length;
}

/** Where a reply has its own report in blocks of its own. `bootLength` of its characters are boot lines. */
export function findReportSpan(
  reply: string,
  lines: BlockLine[],
  question: string,
  bootLength: number,
): (TextRange & { report: Report }) | undefined {
  const place = findReportPlace(reply);
  const header = place ? lines.findIndex(({ start }) => start >= place.start) : -1;
  const line = lines[header];
  // A header that begins within a line shares it with the answer.
  if (!place || !line || (lines[header - 1]?.end ?? -1) > place.start || isIntroduced(lines, header))
    return undefined;
  const isHeader = ({ content }: BlockLine): boolean => HEADER.test(withoutEmphasis(content));
  // Asked about the report, a model that gives only one may be giving it as the answer.
  if (mayAskForReport(question, line.start - bootLength) && !lines.slice(0, header).some(isHeader))
    return undefined;

  const last = findLast(sectionsOf(lines, header));
  const span = wholeBlocks(lines, header, last);
  if (!span) return undefined;
  const report = readBody(reply.slice(line.start, lines[last]?.end).replace(/^.*?turn report[:*_ ]*/i, ''));
  return report.confidence && countFields(report) >= FEWEST_FIELDS ? { ...span, report } : undefined;
}
