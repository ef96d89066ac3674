import type { Block, Piece } from '@/lib/shared/collected/pieces';
import type { Chosen } from './chosen';
import { drawn } from './looks';

export const TASK_BOX = 'input[type=checkbox], [role=checkbox]';

export const isTicked = (box: Element): boolean => box.matches(':checked, [aria-checked=true]');

/** The box that makes a list's item a task. It becomes the item's marker. */
export function taskBoxOf(item: Element | null): Element | undefined {
  const box = item?.querySelector(TASK_BOX);
  return box?.closest('li') === item ? box : undefined;
}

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

function withLabel(label: string, pieces: Piece[]): Piece[] {
  const [first] = pieces;
  return typeof first === 'object' && 'block' in first && first.block === 'group'
    ? pieces.with(0, { ...first, children: withLabel(label, first.children) })
    : [`${label}. `, ...pieces];
}

function numberIn(element: Element, attribute: string): number | undefined {
  const text = element.getAttribute(attribute) ?? '';
  return /^\s*-?\d{1,9}\s*$/.test(text) ? Number(text) : undefined;
}

/** Markdown only counts up by one, so a jump starts another list, and a letter becomes part of the text. */
export function readList(list: Element, chosen: Chosen, readBlock: (item: Element) => Piece[]): Piece[] {
  const counter = list.matches('ol') && getComputedStyle(list).listStyleType;
  const step = list.matches('[reversed]') ? -1 : 1;
  const elements = drawn(list.children);
  const before: Piece[] = [];
  const lists: (Block & { block: 'list' })[] = [];
  let next = numberIn(list, 'start') ?? (step < 0 ? elements.length : 1);
  for (const element of elements) {
    const last = lists.at(-1);
    // A list that stands between two items belongs to the first of them.
    if (element.matches('ul, ol')) {
      (last?.items.at(-1)?.children ?? before).push(...readList(element, chosen, readBlock));
      continue;
    }
    const number = numberIn(element, 'value') ?? next;
    next = number + step;
    if (!chosen.reaches(element)) continue;
    const label = counter && labelOf(number, counter);
    const start = counter && !label ? number : undefined;
    const inside = readBlock(element);
    const box = taskBoxOf(element);
    const item = { children: label ? withLabel(label, inside) : inside, isDone: box && isTicked(box) };
    if (last && start === (last.start === undefined ? undefined : last.start + last.items.length))
      last.items.push(item);
    else lists.push({ block: 'list', start, items: [item] });
  }
  return [...before, ...lists];
}
