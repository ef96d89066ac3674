import type { Piece, Shortfall } from '@/lib/shared/collected/pieces';
import type { Site } from '@/lib/sites/types';
import { type Chosen, chosenBy } from './chosen';
import { looksLikeCodeBlock } from './looks';
import { MATHS } from './read-maths';
import { readPage } from './read-page';

export interface Capture {
  /** Absent when there was nothing but images. */
  pieces?: Piece[];
  shortfalls: Shortfall[];
}

function capture(roots: Element[], site: Site, chosen: Chosen, trim = (pieces: Piece[]) => pieces): Capture {
  const { pieces, shortfalls, hasText } = readPage(roots, site, chosen);
  return { pieces: hasText ? trim(pieces) : undefined, shortfalls };
}

/** What a person reads in these elements, with its meaning. */
export function captureElements(roots: Element[], site: Site, leftOut: Node[] = []): Capture {
  const all = chosenBy(undefined);
  const has = (node: Node): boolean => !leftOut.includes(node);
  return capture(roots, site, { ...all, has, reaches: has });
}

/** The outermost formula or code that `inner` is part of: a piece of one cannot be read alone. */
function wholeAround(inner: Element, site: Site): Element | undefined {
  let whole: Element | undefined;
  for (let each: Element | null = inner; each; each = each.parentElement) {
    const isWhole = each.matches(`${MATHS}, svg, ${site.codeBlock}, ${site.inlineCode}`);
    if (isWhole || looksLikeCodeBlock(each, getComputedStyle(each))) whole = each;
  }
  return whole;
}

/** Words from inside one heading, quote or mark are only words. */
function unwrap(pieces: Piece[]): Piece[] {
  const [only] = pieces;
  const isWrapper = pieces.length === 1 && typeof only === 'object' && 'children' in only;
  return isWrapper && !('kind' in only && only.kind === 'del') ? unwrap(only.children) : pieces;
}

/** A selection inside one paragraph, item or cell gives only text. A wider one keeps its list or table. */
export function captureRange(range: Range, site: Site): Capture {
  const common = range.commonAncestorContainer;
  const holder = (common instanceof Element ? common : common.parentElement) ?? document.body;
  const root = wholeAround(holder, site) ?? (holder.matches('tr, thead, tbody') && holder.closest('table'));
  return capture([root || holder], site, chosenBy(range), common instanceof Text ? unwrap : undefined);
}
