import { type StringKey, t } from '../i18n';
import { isBlank } from './blank';
import { PLAIN_HEAD } from './block-lines';
import { END_MARKER, START_MARKER, type Stretch, stretchesOf } from './blocks';
import { isFraming } from './decoration';
import { readFields } from './fields';
import { addItem, type FileContents } from './file-record';
import { ITEM_LIMIT_MB, isTooLarge, MEGABYTE } from './item';
import { readLabel } from './labels';
import { assertModestCount, LimitError, MOST_BLANK_BLOCKS, MOST_LOOSE_LINES } from './limits';
import { LONG_NAME } from './loose-labels';
import { ENDS_BLOCK, nextToken, START } from './markers';
import type { Steps } from './steps';

/** The command on a line of its own. Where a paste has lost its line breaks, the first block follows on the same line. */
const COLLECT_LINE = new RegExp(
  `^\\s*function[^\\S\\n]*:[^\\S\\n]*collect[^\\S\\n]*(?:\\n|$|(?=${START}))`,
  'i',
);

export const LINE_END = /\r{0,2}\n|\r/;
/** Windows line ends make an item up to twice as long in the file. */
const LONGEST_STRETCH = 2 * ITEM_LIMIT_MB * MEGABYTE;
/** A line with only the words of a marker, its brackets missing or damaged. */
const NEAR_MARKER =
  /^[^\p{L}]{0,20}(?:(start|begin)|end)[\W_]{1,3}(?:of[\W_]{1,3})?(?:the )?collect\w{0,3}[\W_]{1,3}items?[^\p{L}]{0,20}$/iu;
/** A line with a marker's brackets and first word, the other words missing or damaged. */
const NEAR_BRACKETS =
  /^[^\p{L}]{0,20}(?:<\\?<|«) ?(?:(start|begin)|end)\b[\w ]{0,30}(?:\\?>\\?>|»)[^\p{L}]{0,20}$/iu;
const LONG_LABEL = new RegExp(LONG_NAME, 'i');

const tooManyLoose = (firstLine: number): Error =>
  new LimitError(t('collectedManyLoose', MOST_LOOSE_LINES.toLocaleString('en'), firstLine, START_MARKER));

/** Gives the line of an offset, counted from 1. Offsets must come in order. */
export function lineCounter(source: string): (offset: number) => number {
  let line = 1;
  let index = 0;
  return (offset) => {
    for (; index < offset; index++) {
      const code = source.charCodeAt(index);
      if (code === 10) line++;
      else if (code === 13 && source[index + 1] !== '\n' && !source.startsWith('\r\n', index + 1)) line++;
    }
    return line;
  };
}

/** Throws where a marker is so damaged that an item would be passed over, or would swallow the next. */
function assertMarkersRead({ kind }: Stretch, lines: string[], firstLine: number): void {
  const refuse = (key: StringKey, index: number, marker: string): never => {
    throw new Error(t(key, firstLine + index, marker));
  };
  let mentionedAt: number | undefined;
  let hasLabel = false;
  let isCode = false;
  for (const [index, line] of lines.entries()) {
    if (kind !== 'loose' && /^[\s>]{0,40}(?:```|~~~)/.test(line)) isCode = !isCode;
    hasLabel ||= kind === 'loose' && /\b(?:title|item)[*_]{0,3}:/i.test(line);
    if (isCode || !/collect|[<«]/i.test(line)) continue;
    const token = nextToken(line, 0);
    const byWords = !token && NEAR_MARKER.exec(line);
    const near = byWords || (!token && kind !== 'loose' && NEAR_BRACKETS.exec(line));
    if (near) {
      const next = lines.slice(index + 1, index + 4).find((later) => later.trim());
      const isMeant = near[1]
        ? index > 1 && /^\W*(?:domain|title)/i.test(next ?? '')
        : kind === 'open' && !next;
      if (isMeant || (byWords && kind !== 'closed'))
        refuse('collectedBadMarker', index, near[1] ? START_MARKER : END_MARKER);
    }
    if (kind === 'open' && token?.kind === 'end') refuse('collectedAfterEnd', index, END_MARKER);
    if (kind !== 'loose' || !token) continue;
    if (token.kind === 'start') mentionedAt = index;
    if (!ENDS_BLOCK.test(line.slice(-600))) continue;
    if (hasLabel && mentionedAt !== undefined) refuse('collectedBeforeStart', mentionedAt, START_MARKER);
    if (hasLabel || (index > 0 && token.kind === 'end' && isFraming(token.lead)))
      refuse('collectedNoStart', index, START_MARKER);
  }
}

/** Throws where the template's labels are plainly there, yet would be imported as text. */
function assertLabelsRead(text: string, lines: string[], firstLine: number): void {
  const index = lines.slice(0, 12).findIndex((line) => LONG_LABEL.test(line));
  if (index < 0 || lines.slice(0, index).some((line) => /^\W*item\W{0,3}:|```/i.test(line))) return;
  if (readLabel(lines[index] as string)?.name === 'project') return;
  const { domain, project, title, body } = readFields(text);
  if (LONG_LABEL.test(`${domain} ${title} ${project ? '' : body.slice(0, 500)}`))
    throw new Error(t('collectedBadLabels', firstLine + index));
}

/** Where too much text follows with no marker in it, if anywhere. Found far sooner than by reading markers. */
function markerlessFrom(part: string): number | undefined {
  const word = /collected/gi;
  for (let from = 0; part.length - from > LONGEST_STRETCH; from = word.lastIndex) {
    if (!word.test(part) || word.lastIndex - from > LONGEST_STRETCH) return from;
  }
  return undefined;
}

/**
 * Adds the blocks of a part of a file. `lineAt` takes an offset in that part, and `onBlock` gets each block's
 * place.
 */
export function* readHandKept(
  part: string,
  lineAt: (offset: number) => number,
  contents: FileContents,
  ownLines: string[],
  onBlock?: (text: string, stretch: Stretch) => void,
): Steps {
  if (part.length < 10 && !part.trim()) return;
  yield* assertModestCount(part, /start collected item/gi);
  const markerless = markerlessFrom(part);
  const readable = part.slice(0, (markerless ?? part.length) + LONGEST_STRETCH + 1);
  let passedOver = 0;
  for (const stretch of stretchesOf(readable, LONGEST_STRETCH)) {
    yield;
    const { kind, offset } = stretch;
    const line = lineAt(offset);
    if (stretch.text.length > LONGEST_STRETCH)
      throw new LimitError(
        t(kind === 'loose' ? 'collectedLongLoose' : 'collectedLongBlock', line, ITEM_LIMIT_MB),
      );
    // Rules and blank lines are not reported, but take as long to read.
    if (kind === 'loose') passedOver += lineAt(offset + stretch.text.length) - line + 1;
    if (passedOver > 4 * MOST_LOOSE_LINES) throw tooManyLoose(contents.looseLines[0] ?? line);
    const lines = stretch.text.split(LINE_END);
    assertMarkersRead(stretch, lines, line);
    if (kind === 'loose') {
      for (const [index, text] of lines.entries()) {
        if (isFraming(text) || ownLines.includes(text.trim()) || COLLECT_LINE.test(text)) continue;
        if (contents.looseLines.push(line + index) > MOST_LOOSE_LINES)
          throw tooManyLoose(contents.looseLines[0] as number);
      }
      continue;
    }
    // The first line keeps its indent, which tells what holds the block.
    const text = lines.join('\n').trimEnd();
    if (isTooLarge(text)) throw new LimitError(t('collectedLongBlock', line, ITEM_LIMIT_MB));
    if (isBlank(text)) {
      if (++contents.blankBlocks > MOST_BLANK_BLOCKS)
        throw new LimitError(t('collectedManyBlank', MOST_BLANK_BLOCKS.toLocaleString('en'), line));
      continue;
    }
    if (!PLAIN_HEAD.test(text)) assertLabelsRead(text, lines, line);
    if (kind === 'open') contents.unclosedLines.push(line);
    addItem(contents, { text });
    onBlock?.(text, stretch);
  }
  if (markerless !== undefined)
    throw new LimitError(t('collectedLongLoose', lineAt(markerless), ITEM_LIMIT_MB));
}
