// One item in Collected.md: an opening comment with its record, its text, and a closing comment.
import { t } from '../i18n';
import { hashText, isAlike } from './compare-text';
import { fenceFor } from './contain';
import { assertReadableVersion, FILE_VERSION, fromRecord, toRecord } from './file-record';
import { LINE_END } from './hand-kept';
import type { Item } from './item';
import { assertModestJson } from './limits';
import { runAtOnce } from './steps';

export const CLOSER = '<!-- /collected -->';
/** An item's line that looks like our opening or closing comment, escaped or not, gains a backslash on export. */
const LOOKS_LIKE_OURS = /^\\*\s*<!--\s*\/?collected/;
/** What may not survive in a text file: carriage returns, control characters and lone surrogates. */
const FRAGILE = /[^\P{Cc}\n\t]|[\p{Cs}\ufeff\ufffd]/gu;
const UNSAFE_IN_COMMENT = /[<>\x7f-\x9f\u2028\u2029\ufeff\ufffd]|%(?=%)|\$(?=\$)/g;

export interface EntryContents {
  /** The comment's record, with the text that now stands under it. */
  item: Item;
  /** The hash of the text that the comment was written for. Exports and version 0.2's files have none. */
  hash?: number;
  isFenced: boolean;
}

const asShown = (text: string): string => text.replaceAll('\r\n', '\n').replace(FRAGILE, ' ');

/** The hash shows later whether the text was edited in the file. An export is never read back, so it has none. */
export function openerOf(item: Item, isFenced: boolean, hasHash: boolean = true): string {
  const record = {
    ...toRecord(item),
    text: asShown(item.text) === item.text ? undefined : item.text,
    fenced: isFenced || undefined,
    hash: hasHash ? hashText(item.text) : undefined,
  };
  const json = JSON.stringify(record).replace(
    UNSAFE_IN_COMMENT,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<!-- collected v${FILE_VERSION} ${json} -->`;
}

/** The opening comment, and all that goes between its line and the closing comment. */
export function entryParts(item: Item, hasHash: boolean = true): { opener: string; body: string } {
  const text = asShown(item.text)
    .split('\n')
    .map((line) => (LOOKS_LIKE_OURS.test(line) ? `\\${line}` : line))
    .join('\n');
  const fence = fenceFor(text);
  return {
    opener: openerOf(item, fence !== undefined, hasHash),
    body: fence ? `\n${fence}\n${text}\n${fence}\n` : `\n${text}\n`,
  };
}

/** With a blank line above it. */
export function writeEntry(item: Item, hasHash: boolean = true): string {
  const { opener, body } = entryParts(item, hasHash);
  return `\n${opener}${body}${CLOSER}\n`;
}

/** Leaves the lines as they are if the user has taken the fence away, or written outside it. */
function unfenced(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim());
  const last = lines.findLastIndex((line) => line.trim());
  const fence = lines[first]?.trim() ?? '';
  return first < last && /^(?:`{3,}|~{3,})$/.test(fence) && lines[last]?.trim() === fence
    ? lines.slice(first + 1, last)
    : lines;
}

function textOfBody(body: string, isFenced: boolean): string {
  // Most bodies need no work, and a slice of the file takes no memory of its own.
  if (!isFenced && body.endsWith('\n') && !/\r|<!--/.test(body)) return body.slice(1, -1);
  const lines = body.split(LINE_END).slice(1);
  if (!lines.at(-1)?.trim()) lines.pop();
  return (isFenced ? unfenced(lines) : lines)
    .map((line) => (LOOKS_LIKE_OURS.test(line) ? line.replace(/^\\/, '') : line))
    .join('\n');
}

/** `body` runs from the end of the opening comment's line to the closing comment. */
export function readEntry(opener: string, body: string, lineNumber: () => number): EntryContents {
  const place = (): string => t('collectedPlaceLine', lineNumber());
  assertReadableVersion(Number(/v(\d+)/.exec(opener)?.[1]));
  runAtOnce(assertModestJson(opener));
  let record: { fenced?: unknown; hash?: unknown };
  try {
    record = JSON.parse(opener.slice(opener.indexOf('{'), opener.lastIndexOf('}') + 1));
  } catch {
    throw new Error(t('collectedBadComment', place()));
  }
  const isFenced = Boolean(record.fenced);
  const text = textOfBody(body, isFenced);
  const item = fromRecord({ text, ...record }, place);
  // The comment may hold an exact copy of the text. If the user has edited the visible text, the edit wins.
  const isExact = item.text === text || isAlike(asShown(item.text), asShown(text));
  return {
    item: isExact ? item : { ...item, text },
    hash: typeof record.hash === 'number' ? record.hash : undefined,
    isFenced,
  };
}
