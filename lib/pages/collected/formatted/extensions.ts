import type { Token, TokenizerExtension } from 'marked';
import { readDollarMaths } from '@/lib/shared/collected/dollar-maths';

export type ExtraToken =
  | { type: 'maths'; raw: string; tex: string; isDisplay: boolean }
  | { type: 'tagged'; raw: string; tag: string; tokens: Token[] }
  | { type: 'noteMark'; raw: string; name: string }
  | { type: 'note'; raw: string; name: string; tokens: Token[] };

const DISPLAY = /^(?:\$\$((?:\\[\s\S]|[^\\$]|\$(?!\$))+?)\$\$|\\\[((?:\\[^[\]]|[^\\`])+)\\\])/;
const PARENTHESES = /^\\\(((?:\\[^()]|[^\\])+)\\\)/;
/** Other tools write \[1\] and \[sic\] for plain brackets. */
const TEX_SIGNS = /\\[a-zA-Z]|[=^+<>]|(?<!\\)_|^\s[\s\S]*\s$/;
/** What stands between the ratings or variables in "$$ or $$$". */
const ONLY_WORDS = /^,? (?:to|or|\p{L}{3,}|\p{L}{2,}(?: \p{L}+)+) $/u;
/** The only tags that are understood, and only bare and in pairs. They are rebuilt, never passed on. */
export const OPENING_TAG = /^<(sup|sub|em|strong|del|code)>/;
const CODE_SPAN = /(?<!`)(`+)(?!`)[\s\S]*?(?<!`)\1(?!`)/y;

function readMaths(source: string, before?: string): (ExtraToken & { type: 'maths' }) | undefined {
  const [shown, dollars, brackets] = DISPLAY.exec(source) ?? [];
  const display = dollars ?? (brackets && TEX_SIGNS.test(brackets) ? brackets : '');
  if (shown && display.trim() && !ONLY_WORDS.test(display))
    return { type: 'maths', raw: shown, tex: display.trim(), isDisplay: true };
  const [raw, tex] = PARENTHESES.exec(source) ?? [];
  const inline = raw && tex ? { raw, tex } : readDollarMaths(source, before);
  return inline && { type: 'maths', ...inline, isDisplay: false };
}

/** The length of the escape, code or formula at `index`, inside which no other sign counts. Zero if there is none. */
export function opaqueLength(source: string, index: number): number {
  const sign = source[index];
  CODE_SPAN.lastIndex = index;
  if (sign === '`') return CODE_SPAN.exec(source)?.[0].length ?? 0;
  if (sign !== '$' && sign !== '\\') return 0;
  return readMaths(source.slice(index), source[index - 1])?.raw.length ?? (sign === '\\' ? 2 : 0);
}

export function readTagged(source: string): { raw: string; tag: string; inner: string } | undefined {
  const [opening, tag] = OPENING_TAG.exec(source) ?? [];
  const closing = `</${tag}>`;
  if (!opening || !tag || !source.includes(closing)) return undefined;
  let depth = 0;
  for (let index = 0; index < source.length; index += opaqueLength(source, index) || 1) {
    if (source.startsWith(opening, index)) depth++;
    else if (source.startsWith(closing, index) && --depth === 0)
      return {
        raw: source.slice(0, index + closing.length),
        tag,
        inner: source.slice(opening.length, index),
      };
  }
  return undefined;
}

/** What Markdown viewers commonly add: maths, footnotes, and a few tags. */
export const EXTENSIONS: TokenizerExtension[] = [
  {
    name: 'mathsBlock',
    level: 'block',
    start: (source) => /\n(?:\$\$|\\\[) *\n/.exec(source)?.index,
    tokenizer(source) {
      const maths = readMaths(source);
      const isAlone = maths?.isDisplay && /^ *(?:\n|$)/.test(source.slice(maths.raw.length));
      return isAlone && !/\n\s*\n/.test(maths.tex) ? maths : undefined;
    },
  },
  {
    name: 'note',
    level: 'block',
    tokenizer(source) {
      const [raw, name, text = ''] = /^\[\^([^\s\]]{1,99})\]: *(.*(?:\n+ {2,}\S.*)*)/.exec(source) ?? [];
      return raw
        ? { type: 'note', raw, name, tokens: this.lexer.inline(text.replace(/\n +/g, '\n')) }
        : undefined;
    },
  },
  {
    name: 'maths',
    level: 'inline',
    start: (source) => /[$\\]/.exec(source)?.index,
    tokenizer(source, tokens) {
      // A link's words need their brackets escaped.
      if (this.lexer.state.inLink && source.startsWith('\\[')) return undefined;
      return readMaths(source, source[0] === '$' ? tokens.at(-1)?.raw.at(-1) : '');
    },
  },
  {
    name: 'noteMark',
    level: 'inline',
    tokenizer(source) {
      const [raw, name] = /^\[\^([^\s\]]{1,99})\](?!\()/.exec(source) ?? [];
      return raw ? { type: 'noteMark', raw, name } : undefined;
    },
  },
  {
    name: 'tagged',
    level: 'inline',
    tokenizer(source) {
      const [lineBreak] = /^<br ?\/?>/i.exec(source) ?? [];
      if (lineBreak) return { type: 'br', raw: lineBreak };
      const found = readTagged(source);
      return (
        found && {
          type: 'tagged',
          raw: found.raw,
          tag: found.tag,
          tokens: this.lexer.inlineTokens(found.inner),
        }
      );
    },
  },
];
