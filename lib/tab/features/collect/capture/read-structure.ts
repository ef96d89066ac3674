import type { PageList, PagePiece } from '@/lib/shared/collected/page-pieces';
import type { Chosen } from './chosen';

type ReadInside = (element: Element) => PagePiece[];

export const TASK_BOX = 'input[type=checkbox], [role=checkbox]';

export const isTicked = (box: Element): boolean => box.matches(':checked, [aria-checked=true]');

const drawn = (elements: Iterable<Element>): Element[] =>
  [...elements].filter((element) => getComputedStyle(element).display !== 'none');

export function readList(list: Element, chosen: Chosen, readInside: ReadInside): PageList {
  return {
    type: 'list',
    counter: list.matches('ol') ? getComputedStyle(list).listStyleType : undefined,
    start: list.getAttribute('start'),
    isReversed: list.matches('[reversed]'),
    items: drawn(list.children).map((item) => {
      const box = item.querySelector(TASK_BOX);
      const isSublist = item.matches('ul, ol');
      return {
        isSublist,
        children: chosen.reaches(item)
          ? isSublist
            ? [readList(item, chosen, readInside)]
            : readInside(item)
          : undefined,
        value: item.getAttribute('value'),
        isDone: box?.closest('li') === item ? isTicked(box) : undefined,
      };
    }),
  };
}

/** Also one that is a table only by its roles. */
export function readTable(table: HTMLTableElement, chosen: Chosen, readInside: ReadInside): PagePiece[] {
  const caption = table.caption ? readInside(table.caption) : [];
  const rows = drawn(table.rows ?? table.querySelectorAll('[role=row]')).map((row) => ({
    isChosen: chosen.reaches(row),
    cells: (drawn(row.children) as HTMLTableCellElement[]).map((cell) => ({
      children: readInside(cell),
      rowSpan: cell.rowSpan,
      colSpan: cell.colSpan,
      align: cell.style.textAlign || cell.align,
    })),
  }));
  return [...caption, { type: 'table', rows }];
}
