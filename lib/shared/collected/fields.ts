import { type BlockLines, blockLines, separateLabels } from './block-lines';
import { END_MARKER, START_MARKER } from './blocks';
import { plainBody, withColons } from './converted';
import { isFraming, withoutEntities } from './decoration';
import { type FieldName, readLabel } from './labels';
import { FENCE } from './markers';

export interface Fields {
  domain: string;
  project: string;
  title: string;
  /** The text without its markers and fields, and without the quote or list that held it. */
  body: string;
}

/** `body` is only what follows the Item label on its line. It stands at `itemAt` in `lines`, the rest of the item. */
type Parts = Partial<Record<FieldName, string>> & { lines: string[]; itemAt?: number };

/** Further down, a line that looks like a field is the item's own text. */
const HEADER_LINES = 12;
const LONGEST_LABEL = 120;
/** A label's line this long may have been wrapped. */
const FULL_LINE = 55;

/** Fields show as plain text, so a link or emphasis around one goes, and so does a converter's escaping. */
function plainValue(value = '', { marker }: BlockLines): string {
  const text = /[\\&]/.test(marker?.text ?? '')
    ? withoutEntities(value).replace(/\\([!-/:-@[-`{-~])/g, '$1')
    : value;
  return text
    .replace(/\xa0|&nbsp;|\u200b/g, ' ')
    .trim()
    .replace(/^(\*{1,3}|==)([^*=]+)\1$/, '$2')
    .replace(/\[\[(?:[^[\]|]*\|)?([^[\]|]*)\]\]/g, '$1');
}

/** Fields stand above the item or below it, in any case, spacing and order. The first of each counts. */
function readParts(block: BlockLines): Parts {
  const lines = separateLabels(block);
  const footerStart = lines.findLastIndex((line) => line.trim() && !readLabel(line)) + 1;
  const itemLine = block.marker
    ? lines.slice(0, 2 * HEADER_LINES).findIndex((line) => readLabel(line)?.name === 'body')
    : 0;
  const parts: Parts = { lines: [] };
  let room = HEADER_LINES;
  let last: FieldName | undefined;
  for (const [index, line] of lines.entries()) {
    if (parts.body !== undefined || (room > 0 && FENCE.test(line))) room = 0;
    const label = room > 0 || index >= footerStart ? readLabel(line) : undefined;
    const isHeader = room > 0;
    if (!block.marker || line.trim()) room--;
    if (label && !(label.name in parts)) {
      last = label.name;
      parts[last] = label.value.trimStart();
      if (last === 'body') parts.itemAt = parts.lines.push(label.value.trimStart()) - 1;
    } else if (isHeader && index < itemLine) {
      // Above the Item label: a rule, a value that is wrapped or stands under its label, or a line of the user's.
      if (isFraming(line) && !parts.lines.length) continue;
      const isValue = !/^\W*[\w ]+:/.test(line) && (lines[index - 1] ?? '').length > FULL_LINE;
      if (last && (isValue || !parts[last]?.trim())) parts[last] += ` ${line.trim()}`;
      else {
        parts.lines.push(line);
        last = undefined;
      }
    } else parts.lines.push(line);
  }
  return parts;
}

export function readFields(text: string): Fields {
  const block = withColons(blockLines(text));
  const { domain, project, title, lines, itemAt } = readParts(block);
  return {
    domain: plainValue(domain, block),
    project: plainValue(project, block),
    title: plainValue(title, block),
    body: plainBody(lines, itemAt, block),
  };
}

/** "Domain - Title", or as much of that as the item has. */
export function labelOf(text: string): string {
  const { domain, title } = readFields(text);
  const label = [domain, title].filter(Boolean).join(' - ');
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
}

export function writeBlock({ domain, project, title, body }: Fields): string {
  const item = body.includes('\n') ? `Item:\n${body}` : `Item: ${body}`;
  return [
    START_MARKER,
    `Domain: ${domain}`,
    `Sub-Domain or Project: ${project}`,
    `Title: ${title}`,
    item,
    END_MARKER,
  ].join('\n');
}
