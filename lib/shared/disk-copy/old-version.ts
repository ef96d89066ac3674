// What it takes to follow version 0.2, whether it ran here before or still runs on the other computer.
import { hashText } from '../collected/compare-text';
import type { Item } from '../collected/item';
import { allWordings, earlierWordings, lastChangeOf } from '../collected/item-history';
import type { Steps } from '../collected/steps';
import type { MergedItems } from './merged-items';

/** A text that the user erased or edited away under version 0.2. `print` is its hash. */
export interface Retired {
  id: string;
  print: number;
  at: number;
}

/** Turns those notes into erasures, and into the earlier wordings of items that are still here. */
export function takeRetired(merged: MergedItems, retired: Retired[]): void {
  for (const [id, rows] of Map.groupBy(retired, (row) => row.id)) {
    const [item, hashes] = [merged.items.get(id), rows.map(({ print }) => print)];
    if (!item) merged.erase({ id, hashes });
    else {
      const earlier = [...new Set([...earlierWordings(item), ...hashes])];
      const changedAt = Math.max(lastChangeOf(item), ...rows.map(({ at }) => at));
      merged.take({ ...item, earlier, changedAt });
    }
  }
}

/**
 * Version 0.2 takes an edit that it finds in a file for a new item, with a new id and the same `createdAt`.
 * Returns a test for such a duplicate of one of our edits.
 */
export function* findDuplicatesOfEdits({ items, erasures }: MergedItems): Steps<(record: Item) => boolean> {
  const edits = new Map<number, Set<number>>();
  for (const item of items.values()) {
    yield;
    if (!item.earlier) continue;
    const known = edits.get(item.createdAt) ?? new Set();
    for (const hash of allWordings(item).slice(1)) known.add(hash);
    edits.set(item.createdAt, known);
  }
  const erasedEdits = new Set(erasures.flatMap(({ hashes }) => hashes.slice(1)));
  return ({ id, createdAt, text, original }) =>
    !items.has(id) &&
    Boolean(edits.get(createdAt)?.has(hashText(text)) || (original && erasedEdits.has(hashText(text))));
}

/**
 * Version 0.2 records only an item's first wording and its newest. So its next edit replaces the wordings that it
 * sent before, which `sent` lists by id.
 */
export function withOldEdits(record: Item, held: Item | undefined, sent: Map<string, number[]>): Item {
  if (record.original === undefined) return record;
  const wording = hashText(record.text);
  if (held && allWordings(held).includes(wording)) return record;
  const isLater = (record.editedAt ?? 0) > (held?.editedAt ?? 0);
  const before = (sent.get(record.id) ?? []).filter((hash) => hash !== wording);
  sent.set(record.id, [...before, wording]);
  if (!isLater || before.length === 0) return record;
  return { ...record, earlier: [...earlierWordings(record), ...before] };
}
