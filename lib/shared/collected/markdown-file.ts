import { t } from '../i18n';
import { fenceFor } from './contain';
import {
  addItem,
  assertReadableVersion,
  FILE_VERSION,
  type FileContents,
  type FileLayout,
  fromRecord,
  noContents,
  toRecord,
} from './file-record';
import { LINE_END, lineCounter, readHandKept } from './hand-kept';
import { ITEM_LIMIT_MB, type Item, MEGABYTE } from './item';
import { assertModestCount, assertModestJson, LimitError } from './limits';
import { runAtOnce, type Steps } from './steps';

const TITLE = '# Collected';
/** Part of the format, so not translated: import passes over this very line. */
const NOTE =
  'This file also holds each item’s chat link and, if it was edited, its original text, in comments that a Markdown viewer hides.';
const CLOSER = '<!-- /collected -->';
/** A whole line that opens an item, with the format's version, or closes one. Looking back is the quick way. */
const OUR_COMMENT =
  /<!--(?<=(?<![^\r\n])[^\S\r\n]{0,99}<!--)\s{0,9}(?:collected\s{1,9}v(\d+)\s[^\r\n]*|\/collected\s{0,9}-->[^\S\r\n]*(?![^\r\n]))/g;
/** An item's line that looks like our opening or closing comment, escaped or not, gains a backslash on export. */
const LOOKS_LIKE_OURS = /^\\*\s*<!--\s*\/?collected/;
/** What may not survive in a text file: carriage returns, control characters and lone surrogates. */
const FRAGILE = /[^\P{Cc}\n\t]|[\p{Cs}\ufeff\ufffd]/gu;
const UNSAFE_IN_COMMENT = /[<>\x7f-\x9f\u2028\u2029\ufeff\ufffd]|%(?=%)|\$(?=\$)/g;

const asShown = (text: string): string => text.replaceAll('\r\n', '\n').replace(FRAGILE, ' ');

function entry(item: Item): string {
  const shown = asShown(item.text);
  const text = shown
    .split('\n')
    .map((line) => (LOOKS_LIKE_OURS.test(line) ? `\\${line}` : line))
    .join('\n');
  const fence = fenceFor(text);
  const record = {
    ...toRecord(item),
    text: shown === item.text ? undefined : item.text,
    fenced: fence && true,
  };
  const json = JSON.stringify(record).replace(
    UNSAFE_IN_COMMENT,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `\n<!-- collected v${FILE_VERSION} ${json} -->\n${fence ? `${fence}\n${text}\n${fence}` : text}\n${CLOSER}\n`;
}

/** Collected.md: each item as it was given, between two comments that a Markdown viewer hides. */
export const MARKDOWN_LAYOUT: FileLayout = { head: `${TITLE}\n\n${NOTE}\n`, entry, separator: '', tail: '' };

/** Leaves the lines as they are if the user has taken the fence away, or written outside it. */
function unfenced(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim());
  const last = lines.findLastIndex((line) => line.trim());
  const fence = lines[first]?.trim() ?? '';
  return first < last && /^(?:`{3,}|~{3,})$/.test(fence) && lines[last]?.trim() === fence
    ? lines.slice(first + 1, last)
    : lines;
}

function readEntry([opener, version]: RegExpExecArray, between: string, lineNumber: number): Item {
  const place = (): string => t('collectedPlaceLine', lineNumber);
  assertReadableVersion(Number(version));
  runAtOnce(assertModestJson(opener));
  let record: { fenced?: boolean };
  try {
    record = JSON.parse(opener.slice(opener.indexOf('{'), opener.lastIndexOf('}') + 1));
  } catch {
    throw new Error(t('collectedBadComment', place()));
  }
  const lines = between.split(LINE_END).slice(1, -1);
  const text = (record.fenced ? unfenced(lines) : lines)
    .map((line) => (LOOKS_LIKE_OURS.test(line) ? line.replace(/^\\/, '') : line))
    .join('\n');
  const item = fromRecord({ text, ...record }, place);
  // The comment may hold an exact copy of the text. If the user has edited the visible text, the edit wins.
  return asShown(item.text) === text ? item : { ...item, text };
}

/** Reads an exported Collected.md, a file of blocks kept by hand, or one with blocks added to an export. */
export function* readMarkdown(source: string): Steps<FileContents> {
  yield* assertModestCount(source, /^<!-- collected v/gm);
  const contents = noContents();
  const lineAt = lineCounter(source);
  let opener: RegExpExecArray | undefined;
  let from = 0;
  const cutShort = ({ index }: RegExpExecArray): Error =>
    new Error(t('collectedCutShort', lineAt(index), CLOSER));
  const readOutside = (to: number): Steps =>
    readHandKept(source.slice(from, to), (offset) => lineAt(from + offset), contents, [TITLE, NOTE]);
  for (const comment of source.matchAll(OUR_COMMENT)) {
    yield;
    if (comment[1]) {
      if (opener) throw cutShort(opener);
      yield* readOutside(comment.index);
      opener = comment;
    } else {
      if (!opener) throw new Error(t('collectedNoOpener', lineAt(comment.index)));
      const line = lineAt(opener.index);
      // A fence and Windows line ends make a text longer in the file than it is.
      if (comment.index - from > 4 * ITEM_LIMIT_MB * MEGABYTE)
        throw new LimitError(t('collectedLongBlock', line, ITEM_LIMIT_MB));
      addItem(contents, readEntry(opener, source.slice(from, comment.index), line));
      opener = undefined;
    }
    from = comment.index + comment[0].length;
  }
  if (opener) throw cutShort(opener);
  yield* readOutside(source.length);
  return contents;
}
