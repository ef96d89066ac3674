import { replyLinesOf, withoutEmphasis } from '../reply-lines';

export interface Sentence {
  /** As written, without emphasis marks. */
  text: string;
  /** In lower case, with quotations and code masked. Offsets match those of `text`. */
  plain: string;
  /** How many characters of prose come before it. */
  offset: number;
  /** Counts the lines that hold prose. */
  paragraph: number;
  isHeading: boolean;
  isListItem: boolean;
}

/** How much prose makes an answer that can be summed up or followed up. */
export const BODY_LENGTH = 300;

const MASK = '§';

const QUOTATION =
  /`[^`]{1,400}`|"[^"]{1,600}"|“[^“”]{1,600}”|«[^«»]{1,600}»|(?<![^ (])['‘](?:[^'‘]|'(?=\w)){1,200}?'(?!\w)|https?:\/\/\S+/g;
/** An ellipsis is a pause, and a full stop ends a sentence only before a space. */
const SENTENCE_END = /(?:[!?]|(?<!\.|\b(?:e\.g|i\.e|vs|etc|mrs?|dr))\.)\)? /g;
const GREETING = /^(?:subject:|(?:dear|hi|hello|hey) [^,.!?]{1,40},$)/i;
const SIGN_OFF =
  /^(?:(?:best|kind|warm|warmest)(?: regards| wishes)?|regards|sincerely|cheers|thanks|thank you|warmly|love|yours \w+),$/i;

function maskQuotations(line: string): string {
  // The one letter whose lower case is longer would shift the offsets.
  const lower = line.replaceAll('İ', 'I').toLowerCase();
  return lower.replace(QUOTATION, (quoted) =>
    /[.!?].$/.test(quoted) ? `${MASK.repeat(quoted.length - 1)}.` : MASK.repeat(quoted.length),
  );
}

/** What the assistant says in its own voice: no code, quotations, tables or letters drafted for the user. */
export function readSentences(answer: string): Sentence[] {
  const sentences: Sentence[] = [];
  let offset = 0;
  let paragraph = 0;
  let letterStart: number | undefined;

  for (const { content, isQuoted, isListItem } of replyLinesOf(answer)) {
    if (isQuoted || content.startsWith('|') || !/\p{L}/u.test(content)) continue;
    const line = withoutEmphasis(content.replace(/^#+ /, ''));
    if (GREETING.test(line)) letterStart ??= sentences.length;
    if (letterStart !== undefined && SIGN_OFF.test(line)) {
      sentences.length = letterStart;
      letterStart = undefined;
      continue;
    }

    const masked = maskQuotations(line);
    const isHeading = content.startsWith('#');
    let start = 0;
    const add = (end: number): void => {
      const plain = masked.slice(start, end).trimEnd();
      sentences.push({
        text: line.slice(start, end).trimEnd(),
        plain,
        offset,
        paragraph,
        isHeading,
        isListItem,
      });
      offset += end - start;
      start = end;
    };
    for (const { 0: mark, index } of masked.matchAll(SENTENCE_END)) add(index + mark.length);
    add(masked.length);
    paragraph++;
  }
  return sentences;
}
