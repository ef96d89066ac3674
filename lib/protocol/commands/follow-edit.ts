import type { Span } from './template-fields';

type Moved = (Span | undefined)[];

/** The same place in a text that differs only at the starts of its lines. */
function samePlace(offset: number, from: string, to: string): number {
  const line = from.slice(0, offset).split('\n').length;
  const rest = `${from}\n`.indexOf('\n', offset) - offset;
  const upToLineEnd = to.split('\n', line).join('\n');
  return Math.max(upToLineEnd.length - rest, upToLineEnd.lastIndexOf('\n') + 1);
}

function followChange(spans: Span[], before: string, after: string, caret: number): Moved {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  tail = Math.min(tail, Math.max(shorter - head, after.length - caret));
  const from = Math.min(head, shorter - tail);
  const to = before.length - tail;
  const shift = after.length - before.length;

  return spans.map(([start, end]) => {
    if (end < from) return [start, end];
    if (start > to) return [start + shift, end + shift];
    const isCovered = from <= start && to >= end;
    const lostLine = (before.slice(from, start) + before.slice(end, to)).includes('\n');
    if (isCovered && (lostLine || (from < start && to > end))) return undefined;
    return [Math.min(start, from), Math.max(end, to) + shift];
  });
}

/**
 * Where spans of `before` stand in `after`, one edit later. What is typed at a span's edge joins it, and a span that
 * was deleted with its surroundings is undefined. The `caret` tells where an edit among repeated characters ended.
 */
export function followEdit(spans: Span[], before: string, after: string, caret: number): Moved {
  if (before === after) return spans;
  // A paragraph that becomes a list item or a quote has all its lines indented, which is no edit of theirs.
  const [old, fresh] = [before, after].map((text) => text.replace(/^[ >]+/gm, '')) as [string, string];
  const flat = spans.map((span) => span.map((offset) => samePlace(offset, before, old)) as Span);
  return followChange(flat, old, fresh, samePlace(caret, after, fresh)).map(
    (span) => span?.map((offset) => samePlace(offset, fresh, after)) as Span | undefined,
  );
}
