import { t } from '../i18n';
import { ITEM_LIMIT_MB, isTooLarge, MEGABYTE } from './item';
import { LimitError } from './limits';
import { CLOSER, type EntryContents, readEntry } from './markdown-entry';

/** An item between our two comments. The numbers are offsets in the file's text. */
export interface FileEntry extends EntryContents {
  kind: 'entry';
  start: number;
  /** What stands from here to `bodyStart` is a note that the user wrote on the opening comment's line. */
  openerEnd: number;
  bodyStart: number;
  bodyEnd: number;
  end: number;
}

export type FileSection =
  FileEntry | { kind: 'outside'; start: number; end: number } | { kind: 'damage'; error: unknown };

interface OurComment {
  isOpener: boolean;
  start: number;
  end: number;
}

const SPACES = '[^\\S\\r\\n]';
/** No part of a comment may cross a line end: an item can hold `<!--` and `/collected -->` on two lines. */
const OUR_COMMENT = new RegExp(
  `<!--${SPACES}{0,9}(?:(collected)${SPACES}{1,9}v\\d+${SPACES}|/collected${SPACES}{0,9}-->)`,
  'g',
);
const AT_LINE_START = new RegExp(`(?<=(?<![^\\r\\n])${SPACES}{0,99})`, 'y');
const OPENER_END = /-->|(?=[\r\n])|$/g;
const LINE_OR_FILE_END = /(?=[\r\n])|$/g;

function endOf(pattern: RegExp, source: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

/**
 * Our comments stand at the start of a line, and an item's text may quote one anywhere else. So a comment in the
 * middle of a line counts only where one is missing, as happens when the user has joined two lines.
 */
function* ourComments(source: string): Generator<OurComment> {
  let isOpen = false;
  let spare: OurComment | undefined;
  for (const { 0: text, 1: word, index: start } of source.matchAll(OUR_COMMENT)) {
    const comment = { isOpener: word !== undefined, start, end: start + text.length };
    if (endOf(AT_LINE_START, source, start) === undefined) {
      const isQuoted = /\\\s*$|`$/.test(source.slice(Math.max(0, start - 9), start));
      if (!isQuoted && comment.isOpener !== isOpen && (isOpen || !spare)) spare = comment;
      continue;
    }
    if (comment.isOpener === isOpen && spare) yield spare;
    yield comment;
    isOpen = comment.isOpener;
    spare = undefined;
  }
  // A closing comment in the middle of the last line counts only if nothing follows it. Otherwise it is
  // probably quoted by an item, and the file has been cut short.
  if (isOpen && spare && !source.slice(spare.end).trim()) yield spare;
}

function entryBetween(
  source: string,
  { start }: OurComment,
  closer: OurComment,
  lineAt: (offset: number) => number,
): FileEntry {
  const openerEnd = endOf(OPENER_END, source, start) as number;
  const bodyStart = Math.min(endOf(LINE_OR_FILE_END, source, openerEnd) as number, closer.start);
  const tooLarge = (): Error => new LimitError(t('collectedLongBlock', lineAt(start), ITEM_LIMIT_MB));
  // A fence and Windows line ends make a text longer in the file than it is.
  if (closer.start - bodyStart > 4 * ITEM_LIMIT_MB * MEGABYTE) throw tooLarge();
  const body = source.slice(bodyStart, closer.start);
  const contents = readEntry(source.slice(start, openerEnd), body, () => lineAt(start));
  if (isTooLarge(contents.item.text)) throw tooLarge();
  return { kind: 'entry', ...contents, start, openerEnd, bodyStart, bodyEnd: closer.start, end: closer.end };
}

/** Cuts Collected.md into our entries and the text outside them. It carries on after damage. */
export function* scanMarkdown(source: string, lineAt: (offset: number) => number): Generator<FileSection> {
  let opener: OurComment | undefined;
  let from = 0;
  const cutShort = ({ start }: OurComment): FileSection => ({
    kind: 'damage',
    error: new Error(t('collectedCutShort', lineAt(start), CLOSER)),
  });
  for (const comment of ourComments(source)) {
    if (comment.isOpener)
      yield opener ? cutShort(opener) : { kind: 'outside', start: from, end: comment.start };
    else {
      let section: FileSection;
      try {
        if (!opener) throw new Error(t('collectedNoOpener', lineAt(comment.start)));
        section = entryBetween(source, opener, comment, lineAt);
      } catch (error) {
        section = { kind: 'damage', error };
      }
      yield section;
    }
    opener = comment.isOpener ? comment : undefined;
    from = comment.end;
  }
  yield opener ? cutShort(opener) : { kind: 'outside', start: from, end: source.length };
}
