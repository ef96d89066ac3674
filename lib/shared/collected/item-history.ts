// What an item remembers of its past, so that two computers can tell which of two versions is the newer.
import { hashText } from './compare-text';
import type { Item } from './item';

/** Version 0.2 kept no list, but an item's original is one wording that it has had. */
export function earlierWordings({ earlier, original }: Item): number[] {
  return earlier ?? (original === undefined ? [] : [hashText(original)]);
}

/** The hash of each wording that the item has had, oldest first. */
export const allWordings = (item: Item): number[] => [
  ...new Set([...earlierWordings(item), hashText(item.text)]),
];

/** Zero for an item that is still as it was collected. */
export function lastChangeOf({ changedAt, editedAt = 0, deletedAt = 0 }: Item): number {
  return changedAt ?? Math.max(editedAt, deletedAt);
}

/** A time that comes after all of the item's changes, even if another computer's clock was ahead of `now`. */
export function timeAfter(item: Item, now: number = 0): number {
  return Math.max(now, lastChangeOf(item) + 1, (item.editedAt ?? 0) + 1);
}

/** Keeps the first text as the original. Rewording an item also settles its conflict, if it had one. */
export function reworded(item: Item, text: string, now: number): Item {
  const { original = item.text, editedAt: _editedAt, conflictOf: _conflictOf, ...kept } = item;
  const changed = { ...kept, text, earlier: allWordings(item), changedAt: timeAfter(item, now) };
  return text === original ? changed : { ...changed, original, editedAt: now };
}
