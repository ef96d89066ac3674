import { type BlockLines, blockLines, separateLabels } from './block-lines';
import { END_MARKER, START_MARKER } from './blocks';
import { plainBody } from './converted';
import { isFraming } from './decoration';
import { plainValue, unquotedYaml } from './field-value';
import { type FieldName, readLabel } from './labels';
import { withColons, withLostBreak } from './loose-labels';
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
const OWN_LABEL = /^\W{0,20}(?:[A-Z][\w ]{0,40}|\w{1,40}):/;

/** Fields stand above the item or below it, in any case, spacing and order. The first of each counts. */
function readParts(block: BlockLines): Parts {
  const lines = block.marker && !block.isPlain ? withLostBreak(separateLabels(block)) : block.lines;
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
      const isOwnLabel = OWN_LABEL.test(line);
      const isWrapped = !isOwnLabel && (lines[index - 1] ?? '').length > FULL_LINE;
      const isBelow =
        last && !parts[last]?.trim() && !(isOwnLabel && readLabel(lines[itemLine] ?? '')?.value.trim());
      if (last && isBelow) parts[last] = line.trim().replace(/^[-*] /, '');
      else if (last && isWrapped) parts[last] = `${parts[last]?.trimEnd()} ${line.trim()}`;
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
  const isEscaped = /[\\&]/.test(block.marker?.text ?? '');
  const isYaml = block.lines.find((line) => line.trim()) === '---' || /^"/.test(domain ?? '');
  const plain = (value = ''): string => plainValue(isYaml ? unquotedYaml(value) : value, isEscaped);
  return {
    domain: plain(domain),
    project: plain(project),
    title: plain(title),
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
