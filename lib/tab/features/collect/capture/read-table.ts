import type { Piece } from '@/lib/shared/collected/pieces';
import type { Chosen } from './chosen';
import { drawn } from './looks';

/**
 * Also reads what is a table only by its roles. A cell outside the selection, or under a merged one, still holds
 * its column's place.
 */
export function readTable(
  table: HTMLTableElement,
  chosen: Chosen,
  readBlock: (cell: Element) => Piece[],
): Piece[] {
  const caption = table.caption ? readBlock(table.caption) : [];
  const rows = drawn(table.rows ?? table.querySelectorAll('[role=row]'));
  const grid: Piece[][][] = rows.map(() => []);
  const aligns: string[] = [];
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of drawn(row.children) as HTMLTableCellElement[]) {
      const { rowSpan = 1, colSpan = 1, align = '' } = cell;
      while (grid[top]?.[left]) left++;
      // A span of 0 reaches the last row.
      for (const covered of grid.slice(top, top + (rowSpan || rows.length)))
        for (let column = left; column < left + colSpan; column++) covered[column] = [];
      (grid[top] as Piece[][])[left] = readBlock(cell);
      aligns[left] ||= cell.style.textAlign || align;
    }
  }
  // Markdown has no table without a head, so the first row stays, even if it is empty.
  const kept = grid.filter((_, index) => index === 0 || chosen.reaches(rows[index] as Element));
  // A short row can have a hole before a merged cell. Fill it, or it would reach the worker as null.
  const filled = kept.map((row) => Array.from(row, (cell = []) => cell));
  return [...caption, { block: 'table', rows: filled, aligns }];
}
