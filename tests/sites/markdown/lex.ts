import { Lexer, Marked, type MarkedToken, type TokenizerExtension } from 'marked';

/** `dil` is Shell's October markup and `shell` its September one. */
export type Dialect = 'shell' | 'dil' | 'classic' | 'guest' | 'claude';

export type ReplyToken =
  | MarkedToken
  | { type: 'maths' | 'mathsBlock'; raw: string; tex: string; display: boolean }
  | { type: 'script'; raw: string; tag: string; tokens: ReplyToken[] };

const OPTIONS = { gfm: true, breaks: true };
const DISPLAY_MATHS = /^(?:\$\$((?:(?!\$\$)[\s\S])+)\$\$|\\\[((?:(?!\\\])[\s\S])+)\\\])/;
// A dollar that follows a space or comes before a digit closes nothing, so prices stay text.
const INLINE_MATHS = /^(?:\$(?!\s)((?:\\.|[^$\\\n])+)(?<!\s)\$(?!\d)|\\\((.+?)\\\))/;

function maths(type: string, pattern: RegExp, source: string) {
  const match = pattern.exec(source);
  if (!match) return undefined;
  return {
    type,
    raw: match[0],
    tex: (match[1] ?? match[2] ?? '').trim(),
    display: pattern === DISPLAY_MATHS,
  };
}

const extensions: TokenizerExtension[] = [
  {
    name: 'mathsBlock',
    level: 'block',
    tokenizer(source) {
      const token = maths('mathsBlock', DISPLAY_MATHS, source);
      return token && /^ *(\n|$)/.test(source.slice(token.raw.length)) ? token : undefined;
    },
  },
  {
    name: 'maths',
    level: 'inline',
    start: (source) => source.match(/\$|\\[([]/)?.index,
    tokenizer: (source) => maths('maths', DISPLAY_MATHS, source) ?? maths('maths', INLINE_MATHS, source),
  },
  {
    name: 'script',
    level: 'inline',
    tokenizer(source) {
      const [raw, tag, text = ''] = /^<(sup|sub)>(.+?)<\/\1>/.exec(source) ?? [];
      return raw ? { type: 'script', raw, tag, tokens: this.lexer.inlineTokens(text) } : undefined;
    },
  },
];

const replies = new Marked({ ...OPTIONS, extensions });

export const lexReply = (text: string) => replies.lexer(text) as ReplyToken[];

/** A user's text has no maths: `\[` there is an escaped bracket. */
export const lexUserText = (text: string) => Lexer.lex(text, { ...OPTIONS }) as ReplyToken[];
