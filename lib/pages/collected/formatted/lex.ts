import { Marked, type MarkedToken, type Token, Tokenizer } from 'marked';
import { EXTENSIONS, type ExtraToken, OPENING_TAG, opaqueLength, readTagged } from './extensions';

export type ItemToken = MarkedToken | ExtraToken;

const LONGEST = 50_000;
const MOST_MARK_PAIRS = 2000 ** 2;

/** Signs that Markdown would take for emphasis, and that a person reads as a product, a file pattern or a name. */
function isLiteral(source: string, before: string): boolean {
  if (source[0] === '_') return /^__[a-z][a-z\d_]*__/.test(source) || /[/\\.]/.test(before);
  if (/^\*[./)]/.test(source)) return true;
  return /[a-zA-Z\d)\]/\\]/.test(before) && !/^\*\*\p{L}{2}[\p{L} ]*\*\*/u.test(source);
}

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

const marked = new Marked({
  gfm: true,
  breaks: true,
  extensions: EXTENSIONS,
  tokenizer: {
    emStrong(source, masked, before = '') {
      const [signs] = /^(?:\*+|_+)/.exec(source) ?? [];
      if (!signs) return undefined;
      if (isLiteral(source, before)) return { type: 'text', raw: signs, text: signs } as never;
      return Tokenizer.prototype.emStrong.call(this, source, maskMore(source, masked), before);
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
  if (text.length > LONGEST) return false;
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
