import { hasWords, isFraming } from './decoration';
import { readLabel } from './labels';
import { FENCE, type MarkerToken, nextToken, openingMarker } from './markers';

export { ENDS_BLOCK } from './markers';

export const START_MARKER = '<< start collected item >>';
export const END_MARKER = '<< end of collected item >>';

export interface Stretch {
  /** `open` is a block with no end marker; `loose` is text outside any block. */
  kind: 'closed' | 'open' | 'loose';
  text: string;
  offset: number;
}

const CALLOUT_ABOVE = /(?<!.)[ >]*\[!\w+\].*\s[\s>]*$/;

/** Where a fence closes, unless it is left open or reaches into the next block. */
function fenceEnd(source: string, fence: MarkerToken): number {
  let depth = 1;
  let token = nextToken(source, fence.end);
  for (let seen = 0; token && seen < 2000; seen++, token = nextToken(source, token.end)) {
    if (token.text.startsWith(fence.text)) return token.end;
    if (token.kind === 'start' && depth++ < 1) break;
    if (token.kind === 'end') depth--;
  }
  return fence.end;
}

/** Where the block ends, if this is an end marker that only decoration or the next block follows on its line. */
function blockEnd(token: MarkerToken | undefined): number | undefined {
  if (token?.kind !== 'end') return undefined;
  const next = nextToken(token.trail, 0);
  const trail = token.trail.slice(0, next?.kind === 'start' ? next.at : undefined);
  if (hasWords(trail) || /(?:^|\s)\d+(?![\d.)])/.test(trail)) return undefined;
  return token.end + (next ? trail.search(/\s(?!\/>)|$/) : trail.length);
}

/** Whether an item only quotes this end marker: a plainer one follows, with no start between them. */
function isQuotedEnd(source: string, token: MarkerToken | undefined): boolean {
  const next = token?.kind === 'end' && token.lead.trim() && nextToken(source, token.end);
  return !!next && !!blockEnd(next) && next.lead.length < token.lead.length && !hasWords(next.lead);
}

/** Whether a start marker begins a block, rather than being talked about or quoted in the item that is open. */
function startsBlock(
  source: string,
  token: MarkerToken,
  lead: string,
  open: MarkerToken | undefined,
): boolean {
  // Where line breaks were lost, a label follows each start marker.
  if (hasWords(lead)) return !!(open && readLabel(open.trail) && readLabel(token.trail));
  const isAlone = !hasWords(token.trail) || !!readLabel(token.trail.replace(/^\S*\s/, ''));
  if (isAlone && !open) return true;
  const next = nextToken(source, token.end);
  const isCited = /[`"“'‘]/.test(lead) && lead !== open?.lead;
  if (isAlone) return !isCited && !(lead.trim() && isQuotedEnd(source, next));
  return (
    !isCited && (open ? !!blockEnd(nextToken(token.trail, 0)) : next?.kind === 'fence' || !!blockEnd(next))
  );
}

/**
 * Cuts a text into blocks and what lies between them. Only the blank lines around each are left out. Once a
 * stretch is past `longest`, it takes all the rest.
 */
export function* stretchesOf(source: string, longest = Infinity): Generator<Stretch> {
  let from = 0;
  let open: MarkerToken | undefined;
  function* cut(to: number, isClosed?: boolean): Generator<Stretch> {
    const part = source.slice(from, to);
    const first = part.search(/\S/);
    const last = part.trimEnd().length;
    const start = Math.max(part.lastIndexOf('\n', first), part.lastIndexOf('\r', first)) + 1;
    const text = part.slice(start, last + part.slice(last).search(/[\r\n]|$/));
    if (first >= 0) yield { kind: isClosed ? 'closed' : open ? 'open' : 'loose', text, offset: from + start };
    from = to;
  }
  for (let token = nextToken(source, 0); token && token.at - from <= longest; ) {
    let position = token.end;
    const lineStart = Math.max(from, token.at - token.lead.length);
    const end = open && blockEnd(token);
    // A marker in an item's code block is part of the item.
    if (token.kind === 'fence' && open) position = fenceEnd(source, token);
    else if (token.kind === 'start' && startsBlock(source, token, source.slice(lineStart, token.at), open)) {
      const above = source.slice(Math.max(from, lineStart - 300), lineStart);
      yield* cut(
        hasWords(token.lead) && open ? token.at : lineStart - (CALLOUT_ABOVE.exec(above)?.[0].length ?? 0),
      );
      open = token;
    } else if (end && !isQuotedEnd(source, token)) {
      yield* cut(end, true);
      open = undefined;
    }
    token = nextToken(source, position);
  }
  yield* cut(source.length);
}

export const splitBlocks = (source: string): Stretch[] => [...stretchesOf(source)];

/** Whether a text is blocks and nothing else. Markers in a fence or a code span are only being shown. */
export function isOnlyBlocks(source: string): boolean {
  let hasBlock = false;
  for (const { kind, text } of stretchesOf(source)) {
    const lines = text.split('\n');
    if (kind === 'loose') {
      if (lines.every((line) => isFraming(line) && !FENCE.test(line))) continue;
      return false;
    }
    const { lead = '', trail = '' } = openingMarker(text) ?? {};
    const isPlain = !(lead + trail).trim();
    if (
      lead.includes('`') ||
      !(isPlain || kind === 'closed' || /\b(?:domain|title|item)\S{0,9}:/i.test(text))
    )
      return false;
    hasBlock = true;
  }
  return hasBlock;
}
