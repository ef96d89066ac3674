import { readFields } from '@/lib/shared/collected/fields';
import { literalText } from './formatted/literal-text';
import { findMatch } from './search';

/** A line or two of an item, around what was searched for. */
export type Excerpt = [before: string, match: string, after: string];

export interface Preview {
  title: string;
  /** Domain and project, as far as the item has them. */
  filing: string[];
  excerpt: Excerpt;
}

const LEAD = 30;
const LENGTH = 300;
const LONGEST_FIELD = 200;
/** Fences, the rules and edges of tables, and the marks of headings, quotes, bold text and code. */
const MARKS = /^ *(?:`{3,}.*|[-|: ]{3,}$|#+ |> |\|)|\|$|(?<!\\)(?:\*\*|`)|<\/?(?:em|strong)>/gm;

const unescaped = (text: string): string => literalText(text, (entity) => entity);
const flat = (text: string): string => unescaped(text.replace(MARKS, '')).replace(/\s+/g, ' ');

export function previewOf(text: string, query: string): Preview {
  const { domain, project, title, body } = readFields(text);
  const [start, end] = findMatch(body, query) ?? [0, 0];
  const lead = body.slice(Math.max(0, start - LEAD), start);
  const before = start > LEAD ? `…${lead.replace(/^\S{0,12}\s/, '')}` : lead;
  return {
    title: title.slice(0, LONGEST_FIELD),
    filing: [domain, project].filter(Boolean).map((name) => name.slice(0, LONGEST_FIELD)),
    excerpt: [flat(before), unescaped(body.slice(start, end)), flat(body.slice(end, end + LENGTH))],
  };
}
