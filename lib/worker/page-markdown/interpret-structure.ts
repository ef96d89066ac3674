import type { PageList, PagePiece, PageTable } from '@/lib/shared/collected/page-pieces';
import type { Block, Piece } from '@/lib/shared/collected/pieces';

type ReadBlock = (pieces: PagePiece[]) => Piece[];

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const largest = ROMAN.find(([, value]) => value <= number);
  return largest ? largest[0] + roman(number - largest[1]) : '';
}

const letters = (number: number): string =>
  number > 0 ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';

/** Undefined for a number that Markdown can give an item. */
function labelOf(number: number, counter: string): string | undefined {
  if (number < 0) return `${number}`;
  const [, size, kind] = /^(lower|upper)-(alpha|latin|roman)$/.exec(counter) ?? [];
  if (!kind || number === 0 || number >= 4000) return undefined;
  const label = kind === 'roman' ? roman(number) : letters(number);
  return size === 'upper' ? label.toUpperCase() : label;
}

/** A task's own box becomes its marker. */
function withoutFirstBox(pieces: PagePiece[]): PagePiece[] {
  let isFound = false;
  function filter(piece: PagePiece): PagePiece[] {
    if (isFound || typeof piece === 'string') return [piece];
    if (piece.type === 'element') return [{ ...piece, children: piece.children.flatMap(filter) }];
    isFound = piece.type === 'box';
    return isFound ? [] : [piece];
  }
  return pieces.flatMap(filter);
}

function withLabel(label: string, pieces: Piece[]): Piece[] {
  const at = pieces.findIndex(Boolean);
  const first = pieces[at];
  return typeof first === 'object' && 'block' in first && first.block === 'group'
    ? pieces.with(at, { ...first, children: withLabel(label, first.children) })
    : [`${label}. `, ...pieces];
}

/** Markdown only counts up by one, so a jump starts another list, and a letter becomes part of the text. */
export function interpretList(
  { counter, start, isReversed, items }: PageList,
  readBlock: ReadBlock,
): Piece[] {
  const before: Piece[] = [];
  const lists: (Block & { block: 'list' })[] = [];
  const numberIn = (text: string | null, otherwise: number): number =>
    /^\s*-?\d{1,9}\s*$/.test(text ?? '') ? Number(text) : otherwise;
  let next = numberIn(start, isReversed ? items.length : 1);
  for (const { children, value, isDone, isSublist } of items) {
    const last = lists.at(-1);
    if (isSublist) {
      const sublists = readBlock(children ?? []);
      if (last) last.items.at(-1)?.children.push(...sublists);
      else before.push(...sublists);
      continue;
    }
    const number = numberIn(value, next);
    next = number + (isReversed ? -1 : 1);
    if (!children) continue;
    const label = counter && labelOf(number, counter);
    const own = counter && !label ? number : undefined;
    const inside = readBlock(isDone === undefined ? children : withoutFirstBox(children));
    const item = { children: label ? withLabel(label, inside) : inside, isDone };
    if (last && own === (last.start === undefined ? undefined : last.start + last.items.length))
      last.items.push(item);
    else lists.push({ block: 'list', start: own, items: [item] });
  }
  return [...before, ...lists];
}

/** A cell outside the selection, or under a merged one, still holds its column's place. */
export function interpretTable({ rows }: PageTable, readBlock: ReadBlock): Block {
  const grid: Piece[][][] = rows.map(() => []);
  const aligns: string[] = [];
  for (const [top, { cells }] of rows.entries()) {
    let left = 0;
    for (const { children, rowSpan = 1, colSpan = 1, align = '' } of cells) {
      while (grid[top]?.[left]) left++;
      // A span of 0 reaches the last row.
      for (const covered of grid.slice(top, top + (rowSpan || rows.length)))
        for (let column = left; column < left + colSpan; column++) covered[column] = [];
      (grid[top] as Piece[][])[left] = readBlock(children);
      aligns[left] ||= align;
    }
  }
  // Markdown has no table without a head, so the first row stays, even if it is empty.
  return { block: 'table', rows: grid.filter((_, index) => index === 0 || rows[index]?.isChosen), aligns };
}
