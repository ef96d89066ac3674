import { LIST_MARK } from '../boot-reply';

/** A line of a reply, and the index of the paragraph, list, table or code block that it stands in. */
export interface BlockLine {
  /** Without its list mark or other markup. */
  content: string;
  block: number;
  /** It is a list item, or indented under one. */
  isListed: boolean;
  isLast: boolean;
}

/** A run of whole blocks, and the free text in them that the label shows. */
export interface BlockSpan {
  start: number;
  end: number;
  notes: string[];
  /** False while only the first letters of a label have come. */
  hasLabel: boolean;
}

/** Stands in a block's text for a picture, or for code that the page has not drawn. */
export const UNREAD = '\ufffc';
/** A rule, a fence, or the marks of a line whose words are still to come. */
export const MARKS_ONLY = /^[\s*_#>`~|:-]*$/;
const FENCE = /^\s*[`~]{3,}\w*$/;

/** The lines that hold words. `createFlatten` makes a reader of lines for each block, which may be a table. */
export function* blockLinesOf(
  blocks: string[],
  createFlatten: () => (line: string) => string,
  from: number = 0,
): Generator<BlockLine> {
  for (let block = from; block < blocks.length; block++) {
    const flatten = createFlatten();
    const lines = (blocks[block] ?? '').split(/\r?\n/).filter((line) => line.trim() && !FENCE.test(line));
    for (const [index, line] of lines.entries()) {
      const isLast = block === blocks.length - 1 && index === lines.length - 1;
      const unlisted = line.trim().replace(LIST_MARK, '');
      const content = flatten(unlisted).replace(LIST_MARK, '');
      if (!MARKS_ONLY.test(content)) yield { content, block, isLast, isListed: unlisted !== line.trimEnd() };
    }
  }
}
