export const START_MARKER = '<< start collected item >>';
export const END_MARKER = '<< end of collected item >>';

// Word processors turn the brackets into guillemets, and Markdown editors escape them.
const marker = (word: string): string =>
  `(?:(?:\\\\?<){2}|«) *${word} +(?:of +)?collected +item *(?:(?:\\\\?>){2}|»)`.replaceAll(' ', '[^\\S\\n]');

export const STARTS_BLOCK = new RegExp(`^\\s*${marker('start')}`, 'i');
/** May follow other text on its line, as it does when an editor carries on a list. */
export const ENDS_BLOCK = new RegExp(`${marker('end')}\\s*$`, 'i');
export const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

export interface Stretch {
  /** `open` is a block with no end marker; `loose` is text outside any block. */
  kind: 'closed' | 'open' | 'loose';
  text: string;
  offset: number;
}

/** The line that closes a fence, unless the fence is left open or reaches into the next block. */
function fenceEnd(lines: string[], opening: number): number {
  const fence = FENCE.exec(lines[opening] as string)?.[1];
  let depth = 1;
  for (let index = opening + 1; fence && index < lines.length && index < opening + 2000; index++) {
    const line = lines[index] as string;
    if (FENCE.exec(line)?.[1]?.startsWith(fence)) return index;
    if (STARTS_BLOCK.test(line) && depth++ < 1) break;
    if (ENDS_BLOCK.test(line)) depth--;
  }
  return opening;
}

/** Cuts a text into blocks and what lies between them. Only the blank lines around each are left out. */
export function splitBlocks(source: string): Stretch[] {
  const lines = source.split('\n');
  const stretches: Stretch[] = [];
  let current: Stretch | undefined;
  let offset = 0;
  let quotedUntil = -1;
  for (const [index, line] of lines.entries()) {
    // A marker in an item's code block is part of the item.
    const isQuoted = index <= quotedUntil;
    const starts = !isQuoted && STARTS_BLOCK.test(line);
    if (line.trim()) {
      if (starts || !current || current.kind === 'closed') {
        current = { kind: starts ? 'open' : 'loose', text: '', offset };
        stretches.push(current);
      }
      current.text = source.slice(current.offset, offset + line.length);
      if (current.kind === 'open' && !isQuoted) {
        if (ENDS_BLOCK.test(line)) current.kind = 'closed';
        else quotedUntil = fenceEnd(lines, index);
      }
    }
    offset += line.length + 1;
  }
  return stretches;
}

export function isOnlyBlocks(text: string): boolean {
  return STARTS_BLOCK.test(text) && splitBlocks(text).every(({ kind }) => kind !== 'loose');
}
