import { type Line, linesOf } from '../lines';
import { type BlockKind, createBlockReader } from '../markdown-blocks';
import { CAUTION, WRAPPERS, type WrapperName } from './wrappers';

export interface InertSpan {
  kind: BlockKind | 'inline-code';
  start: number;
  end: number;
}

export interface Token {
  role: 'open' | 'close' | 'caution';
  /** Absent for the caution token. */
  wrapper?: WrapperName;
  start: number;
  end: number;
  line: number;
  /** Might be code or quoted prose, like `-[NSView init]`. It counts if it pairs up, and never raises a problem. */
  tentative: boolean;
  /** In a quote or a list item. */
  quoted: boolean;
}

const MEANINGS = new Map<string, Pick<Token, 'role' | 'wrapper'>>([[CAUTION, { role: 'caution' }]]);
for (const { name, open, close } of WRAPPERS) {
  MEANINGS.set(open, { role: 'open', wrapper: name }).set(close, { role: 'close', wrapper: name });
}

const BLOCK_MARKER =
  /-\{x\s+(?:IGNORE\s+BLOCK|END\s+IGNORE)\s+x\}-|-\{~\s+(?:SUSPENDED\s+DIRECTIVE|END\s+SUSPENSION)\s+~\}-/;
// The outer side of a token must be free, which rules out `{a}-{b}`, `[a-z]-[0-9]`, `]->` and `:-[`. `-[ ]` is a checkbox.
const OPENER = /(?<![^\s("“])-(?:\{[>!]?|\[(?!\s?\]))/;
const CLOSER = /(?:[<!]?\}|\])-(?![^\s.,;:!?)"”])/;
const TOKEN = new RegExp(['`+', CAUTION, BLOCK_MARKER.source, OPENER.source, CLOSER.source].join('|'), 'g');

/** Finds the Module Language's tokens outside code and ignore blocks, and the spans that Markdown makes inert. */
export function scanTokens(text: string): { tokens: Token[]; inert: InertSpan[] } {
  const tokens: Token[] = [];
  const inert: InertSpan[] = [];
  const readBlock = createBlockReader();
  let ignoring = false;

  for (const line of linesOf(text)) {
    // Nothing in an ignore block is interpreted, so a fence left open there cannot hide the block's end.
    const block: BlockKind | undefined = ignoring ? undefined : readBlock(line.text);
    if (block) inert.push({ kind: block, start: line.start, end: line.end });
    if (block === 'code-fence') continue;

    let lastRuns: Map<number, number> | undefined;
    /** The run of backticks that opened the inline code we are in. */
    let code: RegExpExecArray | undefined;
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(line.text); match; match = TOKEN.exec(line.text)) {
      const { 0: source, index } = match;
      if (code) {
        if (source !== code[0]) continue;
        const end = line.start + index + source.length;
        if (!block) inert.push({ kind: 'inline-code', start: line.start + code.index, end });
        code = undefined;
      } else if (source[0] === '`') {
        lastRuns ??= lastRunByLength(line.text);
        if (!ignoring && lastRuns.get(source.length) !== index) code = match;
      } else {
        const token = toToken(match, line, block !== undefined);
        if (!token || (ignoring && (token.wrapper !== 'ignore' || token.role !== 'close'))) continue;
        ignoring = token.wrapper === 'ignore' && token.role === 'open' && !token.quoted;
        tokens.push(token);
      }
    }
  }
  return { tokens, inert };
}

function toToken({ 0: source, index }: RegExpExecArray, line: Line, quoted: boolean): Token | undefined {
  const meaning = MEANINGS.get(source) ?? MEANINGS.get(source.replace(/\s+/g, ' '));
  if (!meaning) return undefined;
  const start = line.start + index;
  const end = start + source.length;

  const before = line.text.slice(Math.max(0, index - 2), index);
  const after = line.text.charAt(index + source.length);
  const isShort = source.length <= 3;
  // An opener after an operator is a minus sign, as in `x = -[ 1 2 ]`.
  const looksLikeCode =
    meaning.role === 'open' ? /\S/.test(after) || /[=+*/(]\s$|\S$/.test(before) : /\S$/.test(before);
  return {
    role: meaning.role,
    wrapper: meaning.wrapper,
    start,
    end,
    line: line.number,
    tentative: quoted || (isShort && looksLikeCode),
    quoted,
  };
}

/** Where the last run of backticks of each length starts: any earlier one has a partner. */
function lastRunByLength(line: string): Map<number, number> {
  const starts = new Map<number, number>();
  for (let start = line.indexOf('`'), end = start; start >= 0; start = line.indexOf('`', end)) {
    for (end = start; line[end] === '`'; ) end++;
    starts.set(end - start, start);
  }
  return starts;
}
