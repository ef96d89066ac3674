import { type Fields, readFields } from '@/lib/shared/collected/fields';
import type { StoredItem } from '@/lib/shared/collected/item';
import { normalizeForSearch, termsOf } from './search-terms';
import { shownText } from './shown-text';

export interface Query {
  text: string;
  /** Empty for any. */
  domain: string;
  project: string;
  inBin: boolean;
}

export interface SearchResult {
  /** Newest first. */
  seqs: number[];
  /** The choices for the filters; the projects are those of the chosen domain. */
  domains: string[];
  projects: string[];
  binCount: number;
  /** The words and phrases that were searched for. */
  terms: string[];
  /** Whether an item would be listed if there were no search and no filter. */
  isInView(seq: number): boolean;
}

export interface SearchIndex {
  put(item: StoredItem): void;
  remove(seq: number): void;
  find(query: Query): SearchResult;
}

interface Entry {
  seq: number;
  searchable: string;
  domain: string;
  project: string;
  inBin: boolean;
  /** Whether it holds the term that last had each place in a query. Typing changes one term, so the others need no new scan. */
  answers: { term: string; isHeld: boolean }[];
}

/**
 * All that an item can be found by, a line for each part, so that no phrase runs from one part into the next. After
 * the words as shown come the stored lines that differ from them, with their Markdown signs and links' addresses.
 */
function searchableText(
  { domain, project, title, body }: Fields,
  { chatTitle = '', question = '' }: StoredItem,
): string {
  const shown = shownText(body);
  const shownLines = new Set(shown.split('\n'));
  const stored = body.split('\n').filter((line) => !shownLines.has(line));
  return [domain, project, title, chatTitle, shownText(question), shown, ...stored]
    .filter(Boolean)
    .map(normalizeForSearch)
    .join('\n');
}

function holds({ searchable, answers }: Entry, term: string, place: number): boolean {
  answers[place] ??= { term: '', isHeld: true };
  const answer = answers[place];
  if (answer.term !== term) {
    answer.term = term;
    answer.isHeld = searchable.includes(term);
  }
  return answer.isHeld;
}

/** Keeps each item's text after `normalizeForSearch`, and scans it. That is quick, and suits CJK, which has no word boundaries. */
export function createSearchIndex(): SearchIndex {
  const entries = new Map<number, Entry>();
  /** "Work" and "work" are one choice in a filter, spelt as first seen. */
  const spellings = new Map<string, string>();
  const spell = (name: string): string => {
    const key = name.normalize().toLowerCase();
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) as string;
  };
  const sorted = (names: Set<string>): string[] =>
    [...names].filter(Boolean).sort((a, b) => a.localeCompare(b));

  return {
    put(item) {
      const { seq, text, deletedAt } = item;
      const fields = readFields(text);
      entries.set(seq, {
        seq,
        searchable: searchableText(fields, item),
        domain: spell(fields.domain),
        project: spell(fields.project),
        inBin: deletedAt !== undefined,
        answers: [],
      });
    },
    remove: (seq) => void entries.delete(seq),
    find({ text, domain, project, inBin }) {
      const terms = termsOf(text);
      const seqs: number[] = [];
      const domains = new Set([domain]);
      const projects = new Set([project]);
      let binCount = 0;
      for (const entry of entries.values()) {
        if (entry.inBin) binCount++;
        if (entry.inBin !== inBin) continue;
        domains.add(entry.domain);
        if (domain && entry.domain !== domain) continue;
        projects.add(entry.project);
        if (project && entry.project !== project) continue;
        if (terms.every((term, place) => holds(entry, term, place))) seqs.push(entry.seq);
      }
      return {
        seqs: seqs.sort((a, b) => b - a),
        domains: sorted(domains),
        projects: sorted(projects),
        binCount,
        terms,
        isInView: (seq) => entries.get(seq)?.inBin === inBin,
      };
    },
  };
}
