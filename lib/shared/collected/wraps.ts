import { type BlockLines, separateLabels } from './block-lines';
import { BULLET, isFraming } from './decoration';
import { FENCE } from './markers';

export const BULLETED = new RegExp(`^\\s*${BULLET}`, 'i');
const OPENS_ITS_OWN_LINE = /^\s*(?:[-*+>#|]+\s|\d+[.)]\s|$)/;
/** Tables, HTML, headings and the directives of other markup languages. */
const NEVER_WRAPPED = /^(?:\||<\/?[a-z]|:::|\.\. |#+[ +]|[-= ]+$)|\S {3,40}\S/;
/** A code span is not broken either. */
const FIRST_WORD = /^(?:`[^`]*`|\S){0,200}/;
const WIDE = /[\p{sc=Han}\u3000-\u30ff\uac00-\ud7af\uff01-\uff60]/gu;

const columns = (text: string): number => text.length + (text.slice(0, 200).match(WIDE)?.length ?? 0);
const unquoted = (line: string): string => line.replace(/^(?:\s{0,9}>+ ){0,9}/, '');
const isFence = (line: string): boolean =>
  FENCE.test(line) || /^#\+(?:begin|end)_(?:src|example)/i.test(line);

/** For each line, whether it is running text, which a converter would wrap. */
function runningText(lines: string[], indent: string): boolean[] {
  let isCode = false;
  let isText = false;
  return lines.map(unquoted).map((line) => {
    isCode = isCode !== isFence(line);
    const isIndentedCode = line.search(/\S/) > indent.length + 2 && !isText && !BULLETED.test(line);
    const words = line.trimStart().replace(/^(?:[-*+]|\d+[.)]) +/, '');
    isText = !isCode && !isIndentedCode && !isFraming(line) && !NEVER_WRAPPED.test(words);
    return isText;
  });
}

/** The lines that only carry on the one above, because their first word would not have fitted there. */
export function wrappedLines(block: BlockLines): Set<string> {
  const { lines, marker, text } = block;
  if (!marker) return new Set();
  const isRunOn = !!lines[0]?.trim() || separateLabels(block) !== lines;
  if (!isRunOn && !/[\\&]/.test(marker.text)) return new Set();
  const written = text.slice(marker.at - marker.lead.length).split(/\r?\n/);
  const isText = runningText(written, block.indent);
  const width = written.reduce(
    (most, line, index) => (isText[index] && /\S \S/.test(line) ? Math.max(most, columns(line)) : most),
    0,
  );
  const follows = (index: number): boolean =>
    !!isText[index] && !!isText[index - 1] && !/(?:\\| {2})$/.test(written[index - 1] as string);
  const isWrap = (index: number): boolean => {
    const [word = ''] = FIRST_WORD.exec(unquoted(written[index] as string).trimStart()) ?? [];
    return columns(written[index - 1] as string) + 1 + columns(word) > width;
  };
  const isBreak = (line: string, index: number): boolean =>
    index > 1 && follows(index) && !isWrap(index) && !BULLETED.test(unquoted(line));
  // Converters wrap at 72 to 80. A block that was run together may have any width, but then no line ends early.
  if (isRunOn ? width > 120 || written.some(isBreak) : width < 60 || width > 80) return new Set();
  const shift = marker.text.split('\n').length - 1;
  return new Set(
    lines.filter(
      (line, index) => !OPENS_ITS_OWN_LINE.test(line) && follows(index + shift) && isWrap(index + shift),
    ),
  );
}
