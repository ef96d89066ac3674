import { withoutEmphasis } from '../reply-lines';
import { createFlattener, opensWithLabel, readEntries } from '../report/entries';
import { findReportPlace, HEADER } from '../report/place';
import { isRating } from '../report/ratings';
import { type Report, readBody } from '../report/report';
import { pairOf, SECTION_LETTER } from '../report/translate';
import { type BlockLine, isIntroduced, type Span, wholeBlocks } from './blocks';

const COMMAND = /^\W*Overlay: ?Report\W*$/gim;
const ASKS_ABOUT_IT =
  /\boverlay\b|\b(?:turn|your|example|sample|last|previous) report\b|\breport(?:['’]s)? (?:format|looks?|template)/i;
const SECTIONS = ['adherence', 'integrity', 'uncertainty', 'violations', 'confidence'];
/** Fewer readable fields than this make no report. */
const FEWEST_FIELDS = 3;

function sectionOf(line: string): string | undefined {
  const label = opensWithLabel(line) ? readEntries(line)[0]?.label : undefined;
  return SECTION_LETTER.exec(line)?.[1] ?? 'ABCDE'[SECTIONS.findIndex((name) => label === `${name}Section`)];
}

/** Whether the line ends with a rating, so that no answer can have run on from it. */
function endsWithRating(line: string): boolean {
  return isRating(opensWithLabel(line) ? (readEntries(line).at(-1)?.lines[0] ?? '') : pairOf(line).value);
}

interface FormLine {
  index: number;
  text: string;
  /** The letter of the section that it opens. */
  opens?: string;
  isField: boolean;
  isRated: boolean;
  /** A list item, a table's row, or a further line of a paragraph. */
  isAttached: boolean;
}

function* formLinesOf(lines: BlockLine[], header: number): Generator<FormLine> {
  const flatten = createFlattener();
  for (let index = header; index < lines.length; index++) {
    const { block, content, isListItem } = lines[index] as BlockLine;
    const isNewBlock = block !== lines[index - 1]?.block;
    if (isNewBlock) flatten('');
    const flat = flatten(content).join('; ');
    const text = index === header ? flat.replace(HEADER, '').trim() : flat;
    if (!text) continue;
    const isAttached = isListItem || content.startsWith('|') || !isNewBlock;
    yield {
      index,
      text,
      opens: sectionOf(text),
      isField: opensWithLabel(text),
      isRated: endsWithRating(text),
      isAttached,
    };
  }
}

/** The index of the report's last line. It ends with a rating, and every line before it has a place in the form. */
function findLast(lines: BlockLine[], header: number): number {
  const seen = new Set<string>();
  let section = '';
  let isTranslated = true;
  let followsTitle = false;
  let ratingsInE = 0;
  let last = -1;
  for (const { index, text, opens, isField, isRated, isAttached } of formLinesOf(lines, header)) {
    if (opens && seen.has(opens)) break;
    const isRemark =
      followsTitle || (isAttached && (/[CD]/.test(section) || (/[AB]/.test(section) && text.includes(': '))));
    followsTitle = opens !== undefined && !isRated;
    if (index > header && !(opens || isField || isRemark || (isRated && section))) break;
    // The form ends with the confidence and its basis, unless it came in another order.
    const isBasis = /^basis\b/i.test(text) || (isTranslated && lines[index]?.block === lines[last]?.block);
    if (ratingsInE > 0 && !isBasis && !(opens && seen.size < SECTIONS.length)) break;
    if (opens) seen.add(opens);
    section = opens ?? section;
    isTranslated &&= !isField || opens !== undefined;
    if (!isRated || !(opens || isField || (isTranslated && section === 'E'))) continue;
    last = index;
    if (section !== 'E' || seen.size === 1) ratingsInE = 0;
    else if (++ratingsInE === 2) break;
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

/** Where a reply has its own report in blocks of its own. `words` are the user's. */
export function findReportSpan(
  reply: string,
  lines: BlockLine[],
  words: string,
): (Span & { report: Report }) | undefined {
  const place = findReportPlace(reply);
  const header = place ? lines.findIndex(({ start }) => start >= place.start) : -1;
  const line = lines[header];
  // A header that begins within a line shares it with the answer.
  if (!place || !line || (lines[header - 1]?.end ?? -1) > place.start || isIntroduced(lines, header))
    return undefined;
  const isHeader = ({ content }: BlockLine): boolean => HEADER.test(withoutEmphasis(content));
  // Asked about the report, a model that gives only one may be giving it as the answer.
  if (ASKS_ABOUT_IT.test(words.replace(COMMAND, '')) && !lines.slice(0, header).some(isHeader))
    return undefined;

  const last = findLast(lines, header);
  const span = wholeBlocks(lines, header, last);
  const isCutShort = lines
    .slice(last + 1)
    .some(({ content }) => /^[#* ]*(?:E[.)] |overall confidence)/i.test(content));
  if (!span || isCutShort) return undefined;
  const report = readBody(reply.slice(line.start, lines[last]?.end).replace(/^.*?turn report[:*_ ]*/i, ''));
  return countFields(report) >= FEWEST_FIELDS ? { ...span, report } : undefined;
}
