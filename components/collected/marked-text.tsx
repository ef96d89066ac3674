import type { ComponentChildren, JSX } from 'preact';
import { findMatches } from '@/lib/pages/collected/search-terms';

/** A line of text, with what was searched for marked. */
export function MarkedText({ text, terms }: { text: string; terms: string[] }): JSX.Element {
  const parts: ComponentChildren[] = [];
  let from = 0;
  for (const [start, end] of findMatches(text, terms)) {
    parts.push(text.slice(from, start), <mark>{text.slice(start, end)}</mark>);
    from = end;
  }
  return (
    <>
      {parts}
      {text.slice(from)}
    </>
  );
}
