import { createFlattener, cutAtLabels } from '../report/entries';
import { freeTextOf } from '../report/free-text';
import { FIRST_SECTION, HEADER, namesReport } from '../report/place';
import { translateRating } from '../report/ratings';
import { type Report, readBody } from '../report/report';
import { type BlockLine, type BlockSpan, blockLinesOf, MARKS_ONLY, UNREAD } from './block-lines';

/** A quick test that most of an answer fails. A header in another language is known by the `A.` under it. */
export const MAY_OPEN_REPORT = /overlay|^\W{0,9}A[.):、．]|directive adherence/im;
const SECTION_E = /(?:^|(?<=[.;|] ))(?:E[.):] |E[、．]|confidence flag|overall confidence)/i;
const LEVEL = /^(?:high|medium|moderate|low)\b/i;
const BASIS = /^(?:basis|(?:(?:in)?sufficient|partial)(?: signal)?)$/i;

function createFlatten(): (line: string) => string {
  const flatten = createFlattener();
  return (line) => flatten(line).join('; ').trim();
}

/** The block that the last header opens. An earlier one, or one that is quoted, is the answer showing the form. */
function findHeader(blocks: string[], from: number): number {
  let firstSection = -1;
  for (let index = blocks.length - 1; index >= from; index--) {
    const [before = '', block = '', next = ''] = [blocks[index - 1], blocks[index], blocks[index + 1]];
    if (!MAY_OPEN_REPORT.test(block) && !MAY_OPEN_REPORT.test(next)) continue;
    const isExample = /^[`~]{3}/.test(block) && (next !== '' || /:\W*$/.test(before));
    const [first, second] = blockLinesOf(blocks, createFlatten, index);
    if (first?.block !== index || block.startsWith('>') || isExample) continue;
    if (first.content.search(HEADER) === 0) return index;
    if (namesReport(first.content) && /^A[.):、．]/.test(second?.content ?? '')) return index;
    if (firstSection < 0 && FIRST_SECTION.test(first.content)) firstSection = index;
  }
  return firstSection;
}

/** Section E ends with the line that gives the confidence, or with the basis under that. */
function findEnd(lines: BlockLine[]): { last: number; hasBasis: boolean } | undefined {
  const title = lines.findIndex(({ content }) => SECTION_E.test(content));
  function gives(index: number, rating: RegExp): boolean {
    const content = lines[index]?.content ?? '';
    const parts = content.slice(Math.max(0, content.search(SECTION_E))).split(/[:;.,()—–（）]| - /);
    return parts.some((part) => rating.test(translateRating(part) ?? part.replace(/^\P{L}+| +$/gu, '')));
  }
  const level = title < 0 ? -1 : lines.findIndex((_, index) => index >= title && gives(index, LEVEL));
  const basis = [level, level + 1].find((index) => gives(index, BASIS));
  return level < 0 ? undefined : { last: basis ?? level, hasBasis: basis !== undefined };
}

/** What follows a report's header on its line. */
function afterHeader(line: string): string {
  if (!HEADER.test(line)) return FIRST_SECTION.test(line) ? line : '';
  return line.replace(HEADER, '').replace(/^ ?(?:turn )?\d+\W*$|^ /i, '');
}

/** A reply's report, from the rule above its header to the end of section E. `report` is absent until E has come. */
export function findReportSpan(
  blocks: string[],
  from: number,
  isStreaming: boolean,
): (BlockSpan & { report?: Report }) | undefined {
  const header = findHeader(blocks, from);
  let start = header < 0 ? blocks.length : header;
  // The rule and the header's first letters are hidden as they come, so that no text is seen to go.
  const tail = blocks.at(-1)?.replace(/^(?:`{3,}\w*)?[\s#*_]*|[\s*_`]+$/g, '') ?? '';
  if (header < 0 && start > from && 'Overlay Turn Report'.startsWith(tail)) start--;
  while (start > from && MARKS_ONLY.test(blocks[start - 1] ?? '')) start--;
  const lines = header < 0 ? [] : [...blockLinesOf(blocks, createFlatten, header)];
  const { last = -1, hasBasis } = findEnd(lines) ?? {};
  if (last < 0) {
    const isArriving = isStreaming && start < blocks.length;
    return isArriving ? { start, end: blocks.length, notes: [], hasLabel: header >= 0 } : undefined;
  }
  // Half a line after the confidence may yet turn out to be the basis.
  const next = isStreaming && !hasBasis && lines[last + 1]?.isLast ? undefined : lines[last + 1];
  const end = next ? Math.min(next.block, (lines[last]?.block ?? 0) + 1) : blocks.length;
  if (end <= header || blocks.slice(header, end).some((block) => block.includes(UNREAD))) return undefined;
  const body = lines.slice(0, last + 1).filter(({ isLast }) => !(isStreaming && isLast));
  const contents = body.map(({ content }, index) => (index === 0 ? afterHeader(content) : content));
  const hidden = contents.slice(0, body.findLastIndex(({ block }) => block < end) + 1);
  const notes = freeTextOf(cutAtLabels(hidden));
  return { start, end, notes, hasLabel: true, report: readBody(contents.join('\n')) };
}
