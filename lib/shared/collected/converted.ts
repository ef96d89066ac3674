// Undoes what a converter did to a whole item, where its markers and labels show that one was at work.
// Only what is shown changes: the stored text stays as it was given.
import { type BlockLines, separateLabels } from './block-lines';
import { BULLET, isFraming, withoutEntities } from './decoration';
import { NAMES, readLabel } from './labels';
import { FENCE } from './markers';

const BULLETED = new RegExp(`^\\s*${BULLET}`, 'i');
/** A label as a table's row, a heading, a quoted string, or with a dash, a tab or an equals sign for its colon. */
const LOOSE_LABEL = new RegExp(
  `^[^\\p{L}]{0,20}(${NAMES})[*_"”]{0,3}(?: ?: *\\|?| *[|\\t=]| [-–—]+ |\\s*$)(.*)`,
  'iu',
);
const OPENS_ITS_OWN_LINE = /^\s*(?:[-*+>#|]+\s|\d+[.)]\s|$)/;
/** Escapes that mean nothing to Markdown where they stand. Code spans match first, to be left alone. */
const NEEDLESS_ESCAPE =
  /(`+).*?\1|(?<!^\s{0,9}\d{0,9}|\\)\\([-.!'"=+&<>@:#]|\$(?=\d))|(?<=[a-z\d])\\(_)(?=[a-z\d])/gi;

/** An item may well hold one row or heading named Title, so it takes three such labels to make them fields. */
export function withColons(block: BlockLines): BlockLines {
  const head = block.lines.slice(0, 24);
  if (!block.marker || readLabel(head.find((line) => !isFraming(line)) ?? '')) return block;
  const names = new Set<string | undefined>();
  const rewritten = head.map((line) => {
    const [, name, value = ''] = (!names.has('body') && LOOSE_LABEL.exec(line)) || [];
    if (!name) return line.replace(/^: +/, '');
    names.add(readLabel(`${name}:`)?.name);
    const closer = /^\s*\|/.test(line) ? /\|\s*$/ : /^\s*["“]/.test(line) ? /^\s*"|["”],?\s*$/g : '';
    return `${name}: ${value.replace(closer, '')}`;
  });
  if (names.size < 3) return block;
  const lines = rewritten.concat(block.lines.slice(24));
  const first = lines.findIndex(readLabel);
  const last = lines.findLastIndex((line) => !isFraming(line));
  // A table's heading row and its borders.
  const isBorder = (line: string, index: number): boolean =>
    (index < first || index > last) && /^\s*[|+]/.test(line);
  return { ...block, lines: lines.filter((line, index) => !isBorder(line, index)) };
}

/** The lines that only carry on the one above, because their first word would not have fitted there. */
function wrappedLines(block: BlockLines): Set<string> {
  const { lines, marker, text } = block;
  const isRunOn = !!lines[0]?.trim() || separateLabels(block) !== lines;
  if (!marker || !(isRunOn || /[\\&]/.test(marker.text))) return new Set();
  const written = text.slice(marker.at - marker.lead.length).split(/\r?\n/);
  const width = written.reduce((longest, { length }) => Math.max(longest, length), 0);
  const isWrap = (line: string, index: number): boolean =>
    (written[index - 1]?.length ?? 0) + 1 + line.replace(/^(?:\s*>+ )*\s*/, '').search(/ |$/) > width;
  const isBreak = (line: string, index: number): boolean =>
    index > 1 &&
    !isWrap(line, index) &&
    !isFraming(line) &&
    !isFraming(written[index - 1] as string) &&
    !BULLETED.test(line);
  // Converters wrap at 72 to 80. A block that was run together may have any width, but then no line ends early.
  if (isRunOn ? width > 120 || written.some(isBreak) : width < 60 || width > 80) return new Set();
  const shift = marker.text.split('\n').length - 1;
  const carriesOn = (line: string, index: number): boolean =>
    !OPENS_ITS_OWN_LINE.test(line) &&
    !/(?:\\| {2})$/.test(written[index + shift - 1] ?? '') &&
    isWrap(written[index + shift] ?? '', index + shift);
  return new Set(lines.filter(carriesOn));
}

/** Takes off the list's indent, or the bullet that an outliner gives every line. */
function outOfList(lines: string[], itemAt: number | undefined, { indent, marker }: BlockLines): string[] {
  if (!indent) return lines;
  const held = lines.filter((line, index) => index !== itemAt && line.trim());
  const isOutline =
    BULLETED.test(indent) &&
    BULLETED.test(marker?.lead.replace(/^[> ]*/, '') ?? '') &&
    held.every((line) => BULLETED.exec(line)?.[0].search(/\S/) === indent.search(/\S/));
  const depth = held.reduce((least, line) => Math.min(least, line.search(/\S/)), indent.length);
  return lines.map((line, index) =>
    index === itemAt ? line : isOutline ? line.replace(BULLETED, '') : line.slice(depth),
  );
}

/** `itemAt` is the line that followed the Item label, and so has no indent. */
export function plainBody(lines: string[], itemAt: number | undefined, block: BlockLines): string {
  const marker = block.marker?.text ?? '';
  const wrapped = wrappedLines(block);
  const body: string[] = [];
  let isCode = false;
  for (const [index, line] of outOfList(lines, itemAt, block).entries()) {
    const wasCode = isCode;
    isCode = isCode !== FENCE.test(line);
    const isProse = !isCode && !wasCode && !line.startsWith('    ');
    let text = line;
    if (isProse && marker.includes('&')) text = withoutEntities(text);
    if (isProse && /[\\&]/.test(marker))
      text = text.replace(NEEDLESS_ESCAPE, (all, _code, mark, underscore) => mark ?? underscore ?? all);
    if (isProse && body.length > 0 && wrapped.has(lines[index] as string))
      body.push(body.at(-1) ? `${body.pop()?.trimEnd()} ${text.trimStart()}` : text);
    else body.push(text);
  }
  const first = body.findIndex((line) => line.trim());
  return first < 0 ? '' : body.slice(first).join('\n').trimEnd();
}
