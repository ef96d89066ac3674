import { readFields } from '@/lib/shared/collected/fields';
import type { StoredItem } from '@/lib/shared/collected/item';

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
}

export interface SearchIndex {
  put(item: StoredItem): void;
  remove(seq: number): void;
  find(query: Query): SearchResult;
}

interface Entry {
  seq: number;
  folded: string;
  domain: string;
  project: string;
  inBin: boolean;
}

/** Long texts are searched in windows of this size, because `unfoldedLength` is slow on long input. */
const MATCH_WINDOW = 500;
const NON_ASCII = /[^\0-\x7f]+/g;
// Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks make other letters.
const ACCENTS = /[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u0652]/g;
const ESCAPES = /\\(?=[!-/:-@[-`{-~])/g;
const PLAIN: Record<string, string> = {
  ß: 'ss',
  ς: 'σ',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
  '’': "'",
};

/** Takes away case, accents, character width, and the backslashes with which Markdown keeps a sign literal. */
export function normalizeForSearch(text: string): string {
  return text
    .toLowerCase()
    .replace(ESCAPES, '')
    .replace(NON_ASCII, (run) =>
      run
        .normalize('NFKD')
        .toLowerCase()
        .replace(ACCENTS, '')
        .replace(/[ßςøłđıæœ’]/g, (letter) => PLAIN[letter] as string)
        .normalize(),
    );
}

/** How much of `text` folds to at most `foldedLength` characters. */
function unfoldedLength(text: string, foldedLength: number): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (normalizeForSearch(text.slice(0, middle)).length <= foldedLength) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where `query` first occurs in `text`, as offsets in the unfolded text. */
export function findMatch(text: string, query: string): [start: number, end: number] | undefined {
  const needle = normalizeForSearch(query.trim());
  for (let from = 0; needle && from < text.length; from += MATCH_WINDOW) {
    const part = text.slice(from, from + MATCH_WINDOW + 4 * needle.length);
    const at = normalizeForSearch(part).indexOf(needle);
    if (at >= 0) return [from + unfoldedLength(part, at), from + unfoldedLength(part, at + needle.length)];
  }
  return undefined;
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
    put({ seq, text, deletedAt }) {
      const { domain, project, title, body } = readFields(text);
      const folded = normalizeForSearch([domain, project, title, body].join('\n'));
      entries.set(seq, {
        seq,
        folded,
        domain: spell(domain),
        project: spell(project),
        inBin: deletedAt !== undefined,
      });
    },
    remove: (seq) => void entries.delete(seq),
    find({ text, domain, project, inBin }) {
      const needle = normalizeForSearch(text.trim());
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
        if ((!project || entry.project === project) && entry.folded.includes(needle)) seqs.push(entry.seq);
      }
      return {
        seqs: seqs.sort((a, b) => b - a),
        domains: sorted(domains),
        projects: sorted(projects),
        binCount,
      };
    },
  };
}
