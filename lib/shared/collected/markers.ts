import { BREAKS, hasWords, MARKUP, SPACE } from './decoration';

// Word processors turn the brackets into guillemets, and converters escape them or write entities.
const brackets = (single: string, names: string, double: string): string => {
  const one = `(?:\\\\{0,3}[${single}]|&(?:amp;)?(?:${names});)`;
  return `(?:${one}(?: ?${one}){0,2}|${double})`;
};
const FILLER = `(?:${SPACE}|[-*_=\`\\\\]|</?[a-z]{1,6}>){0,12}`;
/** A hard wrap may fall between any two words, and the next line may be quoted. */
const GAP = `${FILLER}(?:[\\r\\n]{1,3}[ \\t>]{0,20})?`;
const marker = (word: string): string =>
  [
    brackets('<＜‹', 'lt|#0?60|#x3c', '[«≪《]|&laquo;'),
    `${word}(?:${GAP}of)?`,
    'collected',
    'item',
    brackets('>＞›', 'gt|#0?62|#x3e', '[»≫》]|&raquo;'),
  ].join(GAP);

export const START = marker('start');
/** May follow other text on its line, as it does when an editor carries on a list. */
export const ENDS_BLOCK = new RegExp(`${marker('end')}(?:${MARKUP}|[^\\p{L}\\p{N}\\n]){0,99}\\s*$`, 'iu');
export const FENCE = /^(?:[ \t>]|\\>|&gt;){0,40}(`{3,20}(?=`*[^`\r\n]*$)|~{3,20})/;

const TOKEN = new RegExp(`${FENCE.source}|${marker('(?:(start)|end)')}`, 'gim');
const LEAD = new RegExp(`(?<=([^${BREAKS}]{0,300}))`, 'y');
const TRAIL = new RegExp(`[^${BREAKS}]{0,300}`, 'y');

/** A marker, or the opening of a code fence's line. */
export interface MarkerToken {
  kind: 'start' | 'end' | 'fence';
  text: string;
  at: number;
  end: number;
  /** What stands before it on its line, and after it. */
  lead: string;
  trail: string;
}

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

export function nextToken(source: string, from: number): MarkerToken | undefined {
  const match = matchAt(TOKEN, source, from);
  if (!match) return undefined;
  const end = TOKEN.lastIndex;
  return {
    kind: match[1] ? 'fence' : match[2] ? 'start' : 'end',
    text: match[1] ?? match[0],
    at: match.index,
    end,
    lead: matchAt(LEAD, source, match.index)?.[1] ?? '',
    trail: matchAt(TRAIL, source, end)?.[0] ?? '',
  };
}

/** The start marker of a text that begins with one, decoration and the title of a callout aside. */
export function openingMarker(text: string): MarkerToken | undefined {
  const token = nextToken(text.slice(0, 1000), 0);
  const isOpening = token?.kind === 'start' && !hasWords(text.slice(0, token.at).replace(/\[!.*\s/, ''));
  return isOpening ? token : undefined;
}
