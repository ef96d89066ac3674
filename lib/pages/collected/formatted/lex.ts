import { Marked, type MarkedToken, type Token, Tokenizer } from 'marked';
import { EXTENSIONS, type ExtraToken, OPENING_TAG, opaqueLength, readTagged } from './extensions';
import { isLiteral } from './literal-signs';

export type ItemToken = MarkedToken | ExtraToken;

const LONGEST = 50_000;
const MOST_MARK_PAIRS = 2000 ** 2;
const MOST_CELLS = 50_000;
/** Runs that take marked seconds. */
const SLOW_RUN = / {2000}|(?:[-*+] |> ?){1000}/;
/** Bold that CommonMark refuses, because punctuation at its edge touches a word: usual in Chinese, and after a label. */
const TIGHT_BOLD =
  /^\*\*(?![\s*/])(?=[^*]*(?::\*|[\u3000-\u30ff\p{sc=Han}\p{sc=Hangul}]))[^*\n]+(?<![\s\\([,/])\*\*/u;

/** Hides formulas and tags from the search for the end of an emphasis, as `masked` hides code, links and escapes. */
function maskMore(source: string, masked: string): string {
  const tail = masked.slice(-source.length);
  let result = '';
  /** Searching again for the end of each tag after one that has none would take cubic time. */
  let hasUnclosedTag = false;
  for (const { index } of source.matchAll(/[$`\\<]/g)) {
    if (index < result.length) continue;
    const rest = source.slice(index);
    const tagged: { raw: string } | undefined = hasUnclosedTag ? undefined : readTagged(rest);
    hasUnclosedTag ||= !tagged && OPENING_TAG.test(rest);
    const length = tagged?.raw.length ?? opaqueLength(source, index);
    result += tail.slice(result.length, index) + tail.slice(index, index + length).replace(/[*_~]/g, '+');
  }
  return result + tail.slice(result.length);
}

const cellCount = (row: string): number =>
  row
    .replace(/\\./g, 'x')
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|').length;

const marked = new Marked({
  gfm: true,
  breaks: true,
  extensions: EXTENSIONS,
  tokenizer: {
    emStrong(source, masked, before = '') {
      const [signs] = /^(?:\*+|_+)/.exec(source) ?? [];
      if (!signs) return undefined;
      const earlier = masked.slice(-source.length - 5, -source.length);
      if (isLiteral(source, before, earlier)) return { type: 'text', raw: signs, text: signs } as never;
      const hidden = maskMore(source, masked);
      const usual = Tokenizer.prototype.emStrong.call(this, source, hidden, before);
      const length = !usual && TIGHT_BOLD.exec(hidden.slice(0, 300))?.[0].length;
      if (!length) return usual;
      const text = source.slice(2, length - 2);
      return { type: 'strong', raw: source.slice(0, length), text, tokens: this.lexer.inlineTokens(text) };
    },
    // Markdown would drop the cells that have no heading.
    table(source) {
      const [raw, head = '', , rows = ''] = this.rules.block.table.exec(source) ?? [];
      if (!raw) return undefined;
      const lines = rows.split('\n');
      const columns = cellCount(head);
      if (columns * lines.length <= MOST_CELLS && lines.every((line) => cellCount(line) <= columns))
        return Tokenizer.prototype.table.call(this, source);
      return { type: 'html', raw, text: raw, block: true } as never;
    },
    // One tilde means "about", or a range.
    del(source, masked, before) {
      if (!source.startsWith('~~')) return undefined;
      return Tokenizer.prototype.del.call(this, source, maskMore(source, masked), before);
    },
    // A bare address ends where Markdown begins.
    url(source) {
      const [address = ''] = /^[^\s\\`*<[$]*/.exec(source.slice(0, 2000)) ?? [];
      return Tokenizer.prototype.url.call(this, address.replace(/~~.*|&#\d+;.*/, ''));
    },
  },
});

/** marked can try every pair of emphasis marks in a paragraph: 50 kB of them took most of a minute. */
function isQuickToParse(text: string): boolean {
  if (text.length > LONGEST || SLOW_RUN.test(text)) return false;
  const marks = text
    .split('\n\n')
    .map((paragraph) => paragraph.match(/[*_~]+|\\[([]|<[a-z]+>/g)?.length ?? 0);
  return marks.reduce((pairs, count) => pairs + count ** 2, 0) <= MOST_MARK_PAIRS;
}

/** Undefined for a text that is too long, too dense or too deeply nested to parse. */
export function lexItem(text: string): Token[] | undefined {
  try {
    return isQuickToParse(text) ? marked.lexer(text) : undefined;
  } catch {
    return undefined;
  }
}
