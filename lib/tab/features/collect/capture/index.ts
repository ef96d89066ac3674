import type { PagePiece } from '@/lib/shared/collected/page-pieces';
import type { Shortfall } from '@/lib/shared/collected/pieces';
import type { Site } from '@/lib/sites/types';
import { type Chosen, chosenBy } from './chosen';
import { looksLikeCodeBlock, STRUCK } from './looks';
import { MATHS } from './read-maths';
import { readPage } from './read-page';

export interface Capture {
  /** Absent when there was nothing but images. */
  pieces?: PagePiece[];
  shortfalls: Shortfall[];
}

function capture(roots: Element[], site: Site, chosen: Chosen, isWords?: boolean): Capture {
  const { pieces, shortfalls, hasText } = readPage(roots, site, chosen);
  return {
    pieces: hasText ? (isWords ? [{ type: 'words', children: pieces }] : pieces) : undefined,
    shortfalls,
  };
}

/** What a person reads in these elements, with its meaning. */
export function captureElements(roots: Element[], site: Site, leftOut: Node[] = []): Capture {
  const all = chosenBy(undefined);
  const has = (node: Node): boolean => !leftOut.includes(node);
  return capture(roots, site, { ...all, has, reaches: has });
}

/** The outermost formula, code or struck text that `inner` is part of: a piece of one cannot be read alone. */
function wholeAround(inner: Element, site: Site): Element | undefined {
  let whole: Element | undefined;
  for (let each: Element | null = inner; each; each = each.parentElement) {
    const isWhole = each.matches(`${MATHS}, ${STRUCK}, svg, ${site.codeBlock}, ${site.inlineCode}`);
    if (isWhole || looksLikeCodeBlock(each, getComputedStyle(each))) whole = each;
  }
  return whole;
}

/** A selection inside one paragraph, item or cell gives only text. A wider one keeps its list or table. */
export function captureRange(range: Range, site: Site): Capture {
  const common = range.commonAncestorContainer;
  const holder = (common instanceof Element ? common : common.parentElement) ?? document.body;
  const root = wholeAround(holder, site) ?? (holder.matches('tr, thead, tbody') && holder.closest('table'));
  return capture([root || holder], site, chosenBy(range), common instanceof Text);
}
