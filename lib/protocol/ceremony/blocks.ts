import { type ReplyLine, replyLinesOf } from '../reply-lines';

export interface TextRange {
  start: number;
  end: number;
}

/** A line that holds words, with the paragraph, list, table or code block that it stands in. */
export interface BlockLine extends ReplyLine {
  block: TextRange;
}

const RULE = /^\s*([-*_])(?:\s*\1){2,}\s*$/;
const FENCE = /^(?:`{3,}[^`]*|~{3,}.*)$/;

export function blockLinesOf(text: string): BlockLine[] {
  const lines: BlockLine[] = [];
  let block: TextRange | undefined;
  let fence: string | undefined;
  for (const line of replyLinesOf(text)) {
    const { content, start, end } = line;
    const opens = !fence && FENCE.test(content);
    const closes = fence !== undefined && content.startsWith(fence) && /^(?:`+|~+)$/.test(content);
    const isEmpty = !line.text.trim() || RULE.test(line.text);
    const isHeading = !fence && /^#{1,6} /.test(line.text);
    if (opens) fence = /^(?:`+|~+)/.exec(content)?.[0];
    if (opens || isHeading || (isEmpty && !fence)) block = undefined;
    if (isEmpty && !fence) continue;
    block ??= { start, end };
    block.end = end;
    if (!(opens || closes || isEmpty)) lines.push({ ...line, block });
    if (closes) fence = undefined;
    if (closes || isHeading) block = undefined;
  }
  return lines;
}

/** The blocks of the lines from `first` to `last`, unless one of them holds another line too. */
export function wholeBlocks(lines: BlockLine[], first: number, last: number): TextRange | undefined {
  const [opening, closing] = [lines[first]?.block, lines[last]?.block];
  if (!opening || !closing || last < first) return undefined;
  if (lines[first - 1]?.block === opening || lines[last + 1]?.block === closing) return undefined;
  return { start: opening.start, end: closing.end };
}

/** Whether the line before `index` leads into it, which makes what follows a quotation or an example. */
export function isIntroduced(lines: BlockLine[], index: number): boolean {
  const lead = lines[index - 1];
  if (!lead || lead.isQuoted) return false;
  return (
    /[:：][*_]*$/.test(lead.content) ||
    (/\b(?:example|sample|looks? like|format|template|as follows|below)\b/i.test(lead.content) &&
      /\b(?:report|ack|acknowledg\w+|output|here is|here['’]s|like this)\b/i.test(lead.content))
  );
}
