import { type ReplyLine, replyLinesOf, withoutEmphasis } from '../reply-lines';
import { SECTION_LETTER } from './translate';

export interface ReportPlace {
  /** Where the answer before it ends. */
  start: number;
  /** All that follows the header. */
  body: string;
  /** It has no header, or stands in a code block. */
  isDoubtful?: boolean;
}

export const HEADER = /(?:^[^\p{L}\p{N}`"“'>|]{0,12}|--- )overlay (?:turn report ?(?:[:(—–]|- |$)|report:)/iu;
export const FIRST_SECTION = /^[# ]*(?:A[.):] )?directive adherence\b/i;
const REPORT_WORD =
  /report|informe|relatório|rapport|bericht|raport|rapor|отч[её]т|报告|報告|レポート|보고서|تقرير|रिपोर्ट/i;
const TURN_WORD =
  /overlay|turn|\bto?ur\b|superposi|sobreposi|sovrappos|runde|beurt|оверле|ход[ау]|[回轮][合次]?|ターン|オーバーレイ|턴|오버레이|الدور|टर्न/i;
const LONGEST_HEADER = 60;
const FENCE = /^(?:```|~~~)/;

const plain = ({ content }: ReplyLine): string => withoutEmphasis(content.replace(/^#+ /, ''));

/** Whether a line may be the header in another language. */
export const namesReport = (title: string): boolean =>
  title.length <= LONGEST_HEADER &&
  !/[.!?。]$/.test(title) &&
  REPORT_WORD.test(title) &&
  TURN_WORD.test(title);

/** A header in another language is known by the five lettered sections under it. */
function findTranslated(lines: ReplyLine[]): ReplyLine | undefined {
  const letters = lines.map((line) => SECTION_LETTER.exec(plain(line))?.[1] ?? '');
  const first = letters.lastIndexOf('A');
  const header = lines[first - 1];
  return header && letters.slice(first).join('') === 'ABCDE' && namesReport(plain(header))
    ? header
    : undefined;
}

/** A code block is the reply's own report only when it ends the reply, holds nothing else, and is not introduced. */
function findFenced(reply: string, lines: ReplyLine[]): ReportPlace | undefined {
  const closing = lines.at(-1);
  const opening = lines.slice(0, -1).findLastIndex(({ content }) => FENCE.test(content));
  const fence = lines[opening];
  if (!closing || !fence || !FENCE.test(closing.content)) return undefined;
  const header = lines.slice(opening + 1).find(({ content }) => /\p{L}/u.test(content));
  // Claude names a code block's language above it.
  const lead = lines.slice(0, opening).findLast(({ content }) => content !== fence.content.slice(3));
  if (!header || !HEADER.test(plain(header)) || (lead && plain(lead).endsWith(':'))) return undefined;
  return { start: fence.start, body: reply.slice(header.end, closing.start), isDoubtful: true };
}

/** Where a reply's report stands. Of several, the last is the reply's own. */
export function findReportPlace(reply: string): ReportPlace | undefined {
  const lines = [...replyLinesOf(reply)].filter(({ content }) => content);
  const said = lines.filter(({ isQuoted }) => !isQuoted);
  const header = said.findLast(
    (line) => /report/i.test(line.content) && HEADER.test(withoutEmphasis(line.content)),
  );
  if (header) {
    const line = withoutEmphasis(header.content);
    const { index, 0: words } = HEADER.exec(line) as RegExpExecArray;
    const answerLength = index > 0 ? Math.max(0, header.text.lastIndexOf('---')) : 0;
    return {
      start: header.start + answerLength,
      body: line.slice(index + words.length).trim() + reply.slice(header.end),
    };
  }
  const translated = findTranslated(said);
  if (translated) return { start: translated.start, body: reply.slice(translated.end) };
  const section = said.findLast((line) => FIRST_SECTION.test(withoutEmphasis(line.content)));
  if (section) return { start: section.start, body: reply.slice(section.start), isDoubtful: true };
  return findFenced(reply, lines);
}
