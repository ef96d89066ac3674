import type { Block, ListItem, Piece } from '@/lib/shared/collected/pieces';
import type { Chosen } from './chosen';

type ReadInside = (element: Element) => Piece[];

export const TASK_BOX = 'input[type=checkbox], [role=checkbox]';

function readItem(item: Element, readInside: ReadInside): ListItem {
  const box = item.querySelector(TASK_BOX);
  const isTask = box?.closest('li') === item;
  return {
    children: readInside(item),
    isDone: isTask ? box.matches(':checked, [aria-checked=true]') : undefined,
  };
}

export function readList(list: Element, chosen: Chosen, readInside: ReadInside): Block {
  const all = [...list.children].filter((child) => getComputedStyle(child).display !== 'none');
  const first = all.findIndex(chosen.reaches);
  return {
    block: 'list',
    start: list instanceof HTMLOListElement ? Math.max(0, list.start + first) : undefined,
    items: all.filter(chosen.reaches).map((item) => readItem(item, readInside)),
  };
}

/** A cell outside the selection, or under a merged one, still holds its column's place. */
export function readTable(table: HTMLTableElement, chosen: Chosen, readInside: ReadInside): Block[] {
  const all = [...table.rows];
  const grid: Piece[][][] = all.map(() => []);
  const aligns: string[] = [];
  for (const [top, row] of all.entries()) {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top]?.[left]) left++;
      for (const covered of grid.slice(top, top + (cell.rowSpan || 1)))
        for (let column = left; column < left + cell.colSpan; column++) covered[column] = [];
      (grid[top] as Piece[][])[left] = readInside(cell);
      aligns[left] ||= cell.style.textAlign || cell.align;
    }
  }
  // Markdown has no table without a head, so the first row stays, even if it is empty.
  const rows = grid.filter((_, index) => index === 0 || chosen.reaches(all[index] as Element));
  return [
    { block: 'group', children: table.caption ? readInside(table.caption) : [] },
    { block: 'table', rows, aligns },
  ];
}
