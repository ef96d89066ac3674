// Undoes what a converter did to a whole item, where its markers and labels show that one was at work.
// Only what is shown changes: the stored text stays as it was given.
import type { BlockLines } from './block-lines';
import { FENCE } from './markers';
import { BLOCK_ID } from './residue';
import { BULLETED, wrappedLines } from './wraps';

/** Escapes that mean nothing to Markdown where they stand. Code spans match first, to be left alone. */
const NEEDLESS_ESCAPE =
  /(`+).*?\1|(?<!^\s{0,9}\d{0,9}|\\)\\([-.!'"=+&<>@:#]|\$(?=\d))|(?<=[a-z\d])\\(_)(?=[a-z\d])/gi;

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' }));

export const withoutEntities = (text: string): string =>
  text.replace(/&(?:#(\d{2,6}|x[\da-f]{2,5})|(\w+));/gi, (entity, number?: string, name = '') =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES.get(name) ?? entity),
  );

/** Takes off the list's indent, or the bullet that an outliner gives every line. */
function outOfList(lines: string[], itemAt: number | undefined, { indent, marker }: BlockLines): string[] {
  if (!indent) return lines;
  const held = lines.filter((line, index) => index !== itemAt && line.trim());
  const bulletAt = indent.search(/\S/);
  const isSibling = (line: string): boolean => line.search(/\S/) === bulletAt && BULLETED.test(`${line} `);
  const isOutline =
    BULLETED.test(indent) &&
    BULLETED.test(marker?.lead.replace(/^[> ]*/, '') ?? '') &&
    held.every((line) => isSibling(line) || line.search(/\S/) > bulletAt);
  const depth = held.reduce((least, line) => Math.min(least, line.search(/\S/)), indent.length);
  const outOfOutline = (line: string): string =>
    isSibling(line)
      ? `${line} `.replace(BULLETED, '').slice(0, -1)
      : line.slice(bulletAt).replace(underBullet, '');
  const underBullet = new RegExp(`^(?:\\t| {1,${Math.max(1, indent.length - bulletAt)}})`);
  return lines.map((line, index) =>
    index === itemAt ? line : isOutline ? outOfOutline(line) : line.slice(depth),
  );
}

/** `itemAt` is the line that followed the Item label, and so has no indent. */
export function plainBody(lines: string[], itemAt: number | undefined, block: BlockLines): string {
  const marker = block.marker?.text ?? '';
  const wrapped = wrappedLines(block);
  // In pieces, since adding to one long paragraph line by line takes quadratic time.
  const body: string[] = [];
  let isCode = false;
  for (const [index, line] of outOfList(lines, itemAt, block).entries()) {
    const wasCode = isCode;
    isCode = isCode !== FENCE.test(line);
    const isWrapped = body.length > 0 && wrapped.has(lines[index] as string);
    const isProse = !isCode && !wasCode && (isWrapped || !line.startsWith('    '));
    let text = isProse && marker ? line.replace(BLOCK_ID, '') : line;
    if (isProse && marker.includes('&')) text = withoutEntities(text);
    if (isProse && /[\\&]/.test(marker))
      text = text.replace(NEEDLESS_ESCAPE, (all, _code, mark, underscore) => mark ?? underscore ?? all);
    if (isProse && isWrapped && body.at(-1)) body.push(`${body.pop()?.trimEnd()} `, text.trimStart());
    else body.push('\n', text);
  }
  const text = body.join('').trimEnd();
  return text.slice(text.lastIndexOf('\n', text.search(/\S/)) + 1);
}
