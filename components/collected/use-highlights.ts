import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { findMatches } from '@/lib/pages/collected/search-terms';

const NAME = 'collected-match';
const LINE = 'p, li, td, th, pre';
/** Finding the matches in more than this would slow down typing in the search box. */
const MOST_CHARACTERS = 50_000;

function rangesIn(root: Element, terms: string[]): Range[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: { node: Text; start: number }[] = [];
  let text = '';
  let line: Element | null | undefined;
  while (walker.nextNode() && text.length < MOST_CHARACTERS) {
    const node = walker.currentNode as Text;
    const ownLine = node.parentElement?.closest(LINE);
    if (node.parentElement?.closest('.maths')) continue;
    if (ownLine !== line || node.previousSibling?.nodeName === 'BR') text += '\n';
    line = ownLine;
    nodes.push({ node, start: text.length });
    text += node.data;
  }
  let index = 0;
  /** Offsets are asked for in order. */
  function pointAt(offset: number): [Text, number] {
    while ((nodes[index + 1]?.start ?? Number.POSITIVE_INFINITY) <= offset) index++;
    const { node, start } = nodes[index] as (typeof nodes)[number];
    return [node, Math.min(offset - start, node.length)];
  }
  return findMatches(text.slice(0, MOST_CHARACTERS), terms).map(([start, end]) => {
    const range = new Range();
    range.setStart(...pointAt(start));
    range.setEnd(...pointAt(end));
    return range;
  });
}

/** Marks what was searched for in an element, after each drawing. A highlight can span elements, as a phrase may. */
export function useHighlights(terms: string[]): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!ref.current || terms.length === 0) return;
    const highlight = CSS.highlights.get(NAME) ?? new Highlight();
    CSS.highlights.set(NAME, highlight);
    const ranges = rangesIn(ref.current, terms);
    for (const range of ranges) highlight.add(range);
    return () => {
      for (const range of ranges) highlight.delete(range);
    };
  });
  return ref;
}
