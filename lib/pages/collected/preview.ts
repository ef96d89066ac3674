import { readFields } from '@/lib/shared/collected/fields';
import type { Item } from '@/lib/shared/collected/item';
import { findFirstMatch, type Match, normalizeForSearch } from './search-terms';
import { shownText } from './shown-text';

/** What the list shows of an item, each as one line. */
export interface Preview {
  title: string;
  /** Domain and project, as far as the item has them. */
  filing: string;
  chatTitle: string;
  question: string;
  /** The item's words, as the Formatted view shows them and as they are stored. */
  shown: string;
  source: string;
}

const LEAD = 30;
const TRAIL = 50;
const LENGTH = 300;
const LONGEST_FIELD = 200;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function previewOf({
  text,
  chatTitle = '',
  question = '',
}: Pick<Item, 'text' | 'chatTitle' | 'question'>): Preview {
  const { domain, project, title, body } = readFields(text);
  return {
    title: title.slice(0, LONGEST_FIELD),
    filing: [domain, project]
      .filter(Boolean)
      .map((name) => name.slice(0, LONGEST_FIELD))
      .join(' / '),
    chatTitle: chatTitle.slice(0, LONGEST_FIELD),
    question: oneLine(shownText(question.slice(0, 2 * LENGTH))),
    shown: oneLine(shownText(body)),
    source: oneLine(body),
  };
}

/** The words around the terms where they stand together, or else around the first match of each. With no match, the opening. */
export function excerptOf(text: string, terms: string[]): string {
  const together = terms.length > 1 && findFirstMatch(text, terms.join(' '));
  const matches = (together ? [together] : terms.map((term) => findFirstMatch(text, term))).filter(
    (match) => match !== undefined,
  );
  const stretches: Match[] = [];
  for (const [start, end] of matches.sort(([a], [b]) => a - b)) {
    const last = stretches.at(-1);
    if (last && start - LEAD <= last[1]) last[1] = Math.max(last[1], end + TRAIL);
    else stretches.push([start - LEAD, end + TRAIL]);
  }
  const parts = stretches.map(([start, end], index) => {
    const isLast = index === stretches.length - 1;
    // Each cut moves to a space if one is near, and never leaves half of an emoji.
    const part = text.slice(Math.max(0, start), isLast ? end + TRAIL : end);
    const opened = start > 0 ? `…${part.replace(/^\S{0,12} |^\p{Cs}/u, '')}` : part;
    if (isLast && end + TRAIL >= text.length) return opened;
    return opened.replace(/ \S{0,12}$|\p{Cs}$/u, '') + (isLast ? '…' : '');
  });
  return parts.join(' ') || text.slice(0, LENGTH);
}

/** The excerpt of an item. It is cut from the stored text if a term is found only there, as in the address of a link. */
export function itemExcerpt({ shown, source, ...others }: Preview, terms: string[]): string {
  const isIn = (text: string, term: string): boolean => normalizeForSearch(text).includes(term);
  const rest = Object.values(others).join(' ');
  const isOnlyInSource = (term: string): boolean =>
    !isIn(rest, term) && !isIn(shown, term) && isIn(source, term);
  return excerptOf(terms.some(isOnlyInSource) ? source : shown, terms);
}
