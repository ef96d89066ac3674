export type Match = [start: number, end: number];

const NON_ASCII = /[^\0-\x7f]+/g;
// Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks make other letters.
const ACCENTS = /[\u0300-\u036f]|[\u05b0-\u05bc]|[\u064b-\u0652]/g;
/** Soft hyphens, and the marks for joining and direction, none of which is drawn. */
const UNSEEN = /\p{Cf}/gu;
const ESCAPES = /\\(?=[!-/:-@[-`{-~])/g;
const SPACES = /\s{2,}|[^\S ]/g;
const PLAIN: Record<string, string> = { ß: 'ss', ς: 'σ', ø: 'o', ł: 'l', đ: 'd', ı: 'i', æ: 'ae', œ: 'oe' };
/**
 * What normalizing may lengthen or shorten, in the smallest stretches that can be normalized alone: white space, a
 * sign with its backslash, and any character that has accents or is not ASCII.
 */
const CHANGING = /\s{2,}|\\[!-/:-@[-`{-~]|.[\p{M}\u1160-\u11ff\uff9e\uff9f]+|[^\0-\x7f]/gsu;
const WINDOW = 500;

const plainRun = (run: string): string =>
  run
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNSEEN, '')
    .replace(/[ßςøłđıæœ]/g, (letter) => PLAIN[letter] as string)
    .replace(/[‐-―−]/g, '-')
    .replace(/[‘’‚‛‹›ʼ′]/g, "'")
    .replace(/[“”„‟«»]/g, '"')
    .normalize();

/** A text has few different runs of other characters, unless it is all in another script. */
const plainRuns = new Map<string, string>();
const MOST_REMEMBERED = 10_000;

function rememberedRun(run: string): string {
  const plain = plainRuns.get(run) ?? plainRun(run);
  if (run.length < 4 && plainRuns.size < MOST_REMEMBERED) plainRuns.set(run, plain);
  return plain;
}

/**
 * Takes away case, accents, character width, the typeset forms of dashes and quotation marks, runs of white space,
 * and the backslashes with which Markdown keeps a sign literal.
 */
export function normalizeForSearch(text: string): string {
  return text.toLowerCase().replace(ESCAPES, '').replace(NON_ASCII, rememberedRun).replace(SPACES, ' ');
}

/** What an item must hold, in any order: each word, and each phrase in quotes. A phrase may still lack its closing quote. */
export function termsOf(query: string): string[] {
  const found = normalizeForSearch(query).matchAll(/"([^"]+)"?|\S+/g);
  return [...new Set(Array.from(found, ([word, phrase]) => (phrase ?? word).trim()))].filter(Boolean);
}

/** `starts` has the place in `text` of each character of `normalized`, and then the end of `text`. */
function normalizeWithPlaces(text: string): { normalized: string; starts: number[] } {
  let normalized = '';
  const starts: number[] = [];
  let from = 0;
  function addUpTo(end: number): void {
    normalized += text.slice(from, end).toLowerCase().replace(/\s/g, ' ');
    for (; from < end; from++) starts.push(from);
  }
  for (const { 0: stretch, index } of text.matchAll(CHANGING)) {
    addUpTo(index);
    normalized += normalizeForSearch(stretch);
    while (starts.length < normalized.length) starts.push(index);
    from += stretch.length;
  }
  addUpTo(text.length);
  starts.push(text.length);
  return { normalized, starts };
}

/**
 * Where the terms occur in a short text, in order. Where they stand together as typed, their other places are left
 * out, so that `hunt at night` does not also mark the end of "that". Matches that touch or overlap are one.
 */
export function findMatches(text: string, terms: string[]): Match[] {
  if (terms.length === 0) return [];
  const { normalized, starts } = normalizeWithPlaces(text);
  const found: Match[] = [];
  const together = terms.join(' ');
  for (const term of normalized.includes(together) ? [together] : terms) {
    for (let at = normalized.indexOf(term); at >= 0; at = normalized.indexOf(term, at + term.length)) {
      // A match may end inside what one character became, as "s" does in "ß".
      let end = at + term.length;
      while (starts[end] === starts[end - 1]) end++;
      found.push([starts[at] as number, starts[end] as number]);
    }
  }
  const joined: Match[] = [];
  for (const [start, end] of found.sort(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && !text.slice(last[1], start).trim()) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** Where a term first occurs in a text of any length. `findMatches` is slow on long input, so it gets one window of it. */
export function findFirstMatch(text: string, term: string): Match | undefined {
  for (let from = 0; from < text.length; from += WINDOW) {
    const part = text.slice(from, from + WINDOW + 4 * term.length);
    const [match] = normalizeForSearch(part).includes(term) ? findMatches(part, [term]) : [];
    if (match) return [from + match[0], from + Math.min(match[1], match[0] + 4 * term.length)];
  }
  return undefined;
}
