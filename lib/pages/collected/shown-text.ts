// The words that the Formatted view shows, for the list and for search. That view's parser is too slow to run
// over every item: it takes 0.3 ms for each kilobyte. A test holds the two to the same result.
import { decodeEntity } from './formatted/decode-entity';
import { opaqueLength } from './formatted/extensions';
import { isLiteral } from './formatted/literal-signs';
import { literalText } from './formatted/literal-text';

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)*(`{3,}(?=[^`]*$)|~{3,})/;
const RULE = /^[ \t>]*(?:[-|:][-|: ]{2,}|\*{3,}|_{3,}) *$/;
const LINE_START = /^((?:[ \t]*(?:>|[-*+] |\d{1,9}[.)] )){0,20}[ \t]*)(?:#{1,6} |\[[ x]\] )?/;
const SIGNS =
  /[\\`$]|\*+|_+|~~+|!?\[|\](?:\([^\s()]{0,2000}(?:\([^\s()]{0,200}\)[^\s()]{0,200})?(?: "[^"\n]{0,200}")?\))?|<(?:\/?(?:sup|sub|em|strong|del|code)|br ?\/?|(?:https?|mailto):[^\s<>]{1,2000})>/g;
const LETTER = /[\p{L}\p{N}]/u;

/** Where an opening sign stands among the parts, for each kind of sign that has not been closed. */
type Openers = Record<string, number[]>;

const literal = (text: string): string => (/[\\&]/.test(text) ? literalText(text, decodeEntity) : text);

/** Adds a run of `*`, `_` or `~` to `parts`, less the signs that close an emphasis, which are taken off both ends. */
function pairEmphasis(parts: string[], openers: number[], source: string, at: number, run: string): void {
  const [before, after] = [source[at - 1] ?? ' ', source[at + run.length] ?? ' '];
  const isInWord = LETTER.test(after) && (run[0] === '_' || /[([,/]/.test(before));
  let rest = run;
  while (rest && openers.length > 0 && before.trim() && !isInWord) {
    const opener = openers.at(-1) as number;
    const signs = parts[opener] as string;
    parts[opener] = signs.slice(rest.length);
    rest = rest.slice(signs.length);
    if (!parts[opener]) openers.pop();
  }
  const place = parts.push(rest) - 1;
  if (!rest || !after.trim() || (run[0] === '_' && LETTER.test(before))) return;
  if (run[0] === '~' || !isLiteral(source.slice(at, at + 200), before, source.slice(Math.max(0, at - 5), at)))
    openers.push(place);
}

/** A sign that has no partner is text, as in `x ** 2`. */
function shownParagraph(source: string): string {
  const parts: string[] = [];
  const openers: Openers = {};
  const openersOf = (kind: string): number[] => {
    openers[kind] ??= [];
    return openers[kind];
  };
  function close(kind: string, sign: string, isPair: boolean): void {
    const opener = openersOf(kind).pop();
    if (isPair && opener !== undefined) parts[opener] = '';
    else parts.push(sign);
  }
  let from = 0;
  SIGNS.lastIndex = 0;
  for (let found = SIGNS.exec(source); found; found = SIGNS.exec(source)) {
    const { index } = found;
    const isOpaque = /^[\\`$]/.test(found[0]);
    const sign = isOpaque ? source.slice(index, index + opaqueLength(source, index)) : found[0];
    SIGNS.lastIndex = index + (sign.length || 1);
    // An escape stays in its word, where `literal` reads it.
    if (isOpaque && sign.length < 3) continue;
    parts.push(literal(source.slice(from, index)));
    from = SIGNS.lastIndex;
    if (isOpaque) parts.push(sign.replace(/^(`+)(?: (.+) |(.+))\1$/s, '$2$3'));
    else if (/^[*_~]/.test(sign)) pairEmphasis(parts, openersOf(sign[0] as string), source, index, sign);
    else if (sign[0] === ']') close('[', sign, /[:/#]/.test(sign));
    else if (sign.startsWith('</')) close(sign.replace('/', ''), sign, true);
    else if (sign.startsWith('<br')) parts.push('\n');
    else if (sign.includes(':')) parts.push(sign.slice(1, -1));
    else openersOf(sign.replace('!', '')).push(parts.push(sign) - 1);
  }
  return parts.join('') + literal(source.slice(from));
}

/** Markdown without its signs. A list keeps its bullets, a table the bars between its cells, and a formula its TeX. */
export function shownText(markdown: string): string {
  const shown: string[] = [];
  let paragraph: string[] = [];
  let fence: string | undefined;
  let isQuotedCode = false;
  function endParagraph(): void {
    if (paragraph.length > 0) shown.push(shownParagraph(paragraph.join('\n')));
    paragraph = [];
  }
  for (const line of markdown.split('\n')) {
    const signs = FENCE.exec(line)?.[1];
    if (fence) {
      if (signs?.startsWith(fence) && line.trimEnd().endsWith(signs)) fence = undefined;
      else shown.push(isQuotedCode ? line.replace(/^[ >]*>/, '') : line);
    } else if (signs || !line.trim() || RULE.test(line)) {
      endParagraph();
      fence = signs;
      isQuotedCode = line.trimStart().startsWith('>');
    } else {
      const [start = '', markers = ''] = LINE_START.exec(line) ?? [];
      const words = line.slice(start.length).replace(/^\|(.*)\|$|(?<!\\)\\$/, '$1');
      if (/[^\s>]/.test(start) || line[0] === '|') endParagraph();
      paragraph.push(markers.replaceAll('>', '') + words);
    }
  }
  endParagraph();
  return shown.join('\n');
}
