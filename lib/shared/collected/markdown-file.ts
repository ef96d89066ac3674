import { t } from '../i18n';
import { splitBlocks } from './blocks';
import { isBlank } from './fields';
import {
  assertReadableVersion,
  FILE_VERSION,
  type FileContents,
  type FileLayout,
  fromRecord,
  toRecord,
} from './file-record';
import { COLLECT_LINE } from './is-collect';
import type { Item } from './item';
import { isSeparator } from './message-items';

const TITLE = '# Collected';
const CLOSER = '<!-- /collected -->';
const OPENS = /^\s*<!--\s*collected\s+v(\d+)\s/;
const CLOSES = /^\s*<!--\s*\/collected\s*-->\s*$/;
/** An item's line that looks like our opening or closing comment, escaped or not, gains a backslash on export. */
const LOOKS_LIKE_OURS = /^\\*\s*<!--\s*\/?collected/;
/** What may not survive in a text file: carriage returns, control characters and lone surrogates. */
const FRAGILE = /[^\P{Cc}\n\t]|[\p{Cs}\ufeff\ufffd]/gu;
const UNSAFE_IN_COMMENT = /[<>\x7f-\x9f\u2028\u2029\ufeff\ufffd]/g;

const asShown = (text: string): string => text.replaceAll('\r\n', '\n').replace(FRAGILE, ' ');

function entry(item: Item): string {
  const shown = asShown(item.text);
  const record = { ...toRecord(item), text: shown === item.text ? undefined : item.text };
  const json = JSON.stringify(record).replace(
    UNSAFE_IN_COMMENT,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const lines = shown.split('\n').map((line) => (LOOKS_LIKE_OURS.test(line) ? `\\${line}` : line));
  return `\n<!-- collected v${FILE_VERSION} ${json} -->\n${lines.join('\n')}\n${CLOSER}\n`;
}

/** Collected.md: each item as it was given, between two comments that a Markdown viewer hides. */
export const MARKDOWN_LAYOUT: FileLayout = { head: `${TITLE}\n`, entry, separator: '', tail: '' };

function readEntry(opener: string, lines: string[], lineNumber: number): Item {
  const place = (): string => t('collectedPlaceLine', lineNumber);
  assertReadableVersion(Number(OPENS.exec(opener)?.[1]));
  let record: object;
  try {
    record = JSON.parse(opener.slice(opener.indexOf('{'), opener.lastIndexOf('}') + 1));
  } catch {
    throw new Error(t('collectedBadComment', place()));
  }
  const text = lines.map((line) => (LOOKS_LIKE_OURS.test(line) ? line.replace(/^\\/, '') : line)).join('\n');
  const item = fromRecord({ text, ...record }, place);
  // The comment may hold an exact copy of the text. If the user has edited the visible text, the edit wins.
  return asShown(item.text) === text ? item : { ...item, text };
}

function readHandKept(lines: string[], firstLine: number, contents: FileContents): void {
  const source = lines.join('\n');
  let lineNumber = firstLine;
  let countedTo = 0;
  for (const { kind, text, offset } of splitBlocks(source)) {
    lineNumber += source.slice(countedTo, offset).split('\n').length - 1;
    countedTo = offset;
    if (kind === 'loose') {
      for (const [index, line] of text.split('\n').entries()) {
        const isFraming = isSeparator(line) || line.trim() === TITLE || COLLECT_LINE.test(line);
        if (!isFraming) contents.looseLines.push(lineNumber + index);
      }
    } else if (isBlank(text)) contents.blankBlocks++;
    else contents.items.push({ text: text.trim() });
  }
}

/** Reads an exported Collected.md, a file of blocks kept by hand, or one with blocks added to an export. */
export function readMarkdown(source: string): FileContents {
  const lines = source.split(/\r{0,2}\n|\r/);
  const contents: FileContents = { items: [], looseLines: [], blankBlocks: 0 };
  const cutShort = (index: number): Error => new Error(t('collectedCutShort', index + 1, CLOSER));
  let opener: number | undefined;
  let outsideFrom = 0;
  for (const [index, line] of lines.entries()) {
    if (OPENS.test(line)) {
      if (opener !== undefined) throw cutShort(opener);
      readHandKept(lines.slice(outsideFrom, index), outsideFrom + 1, contents);
      opener = index;
    } else if (CLOSES.test(line)) {
      if (opener === undefined) throw new Error(t('collectedNoOpener', index + 1));
      contents.items.push(readEntry(lines[opener] as string, lines.slice(opener + 1, index), opener + 1));
      opener = undefined;
      outsideFrom = index + 1;
    }
  }
  if (opener !== undefined) throw cutShort(opener);
  readHandKept(lines.slice(outsideFrom), outsideFrom + 1, contents);
  return contents;
}
