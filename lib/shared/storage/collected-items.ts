import type { Erasure, Item, StoredItem } from '../collected/item';
import { allWordings, reworded, timeAfter } from '../collected/item-history';
import { t } from '../i18n';
import type { ItemChange } from '../messages/change-items';
import { announceChange } from './collected-changes';
import { type ItemStore, withItems } from './collected-database';
import { noteErasures } from './disk-memory';
import { loadDiskStatus } from './disk-status';

const BATCH = 500;

/** An item whose id is already stored is left as it is. */
export async function appendItems(items: Item[]): Promise<void> {
  const seqs = await withItems('readwrite', async (store) => {
    const keys: number[] = [];
    for (const item of items) keys.push((await store.index('id').getKey(item.id)) ?? (await store.add(item)));
    return keys;
  });
  announceChange(seqs);
}

function changed(item: Item, change: ItemChange): Item {
  const now = Date.now();
  if (change.type === 'edit') return change.text === item.text ? item : reworded(item, change.text, now);
  if ((change.type === 'bin') === (item.deletedAt !== undefined)) return item;
  const { deletedAt: _deletedAt, ...kept } = item;
  return { ...kept, changedAt: timeAfter(item, now), ...(change.type === 'bin' && { deletedAt: now }) };
}

/** Binning one wording settles a conflict, so the other loses its mark. Resolves with the keys of those that did. */
async function settleConflicts(store: ItemStore<'readwrite'>, { id }: Item): Promise<number[]> {
  const rivals = await store.index('id').getAll(IDBKeyRange.bound(`${id}~`, `${id}~\uffff`));
  const settled = rivals
    .filter(({ conflictOf }) => conflictOf === id)
    .map(({ conflictOf: _conflictOf, ...item }) => ({ ...item, changedAt: timeAfter(item) }));
  return Promise.all(settled.map((item) => store.put(item)));
}

/** What a copy on disk must not bring back once these items are erased. Nothing if the copy has never been on. */
async function erasuresOf(seqs: number[]): Promise<Erasure[]> {
  const items = (await loadDiskStatus()) ? await readItems(seqs) : [];
  return items.flatMap((item) =>
    item?.deletedAt === undefined ? [] : { id: item.id, hashes: allWordings(item) },
  );
}

async function erase(seqs: number[]): Promise<void> {
  const erasures = await erasuresOf(seqs);
  const note = (): Promise<boolean> =>
    noteErasures(erasures).then(
      () => true,
      () => false,
    );
  // On a full disk, noting the erasures fails. Erase anyway, since that is how the user frees space, and try
  // the note again afterwards.
  const isNoted = erasures.length === 0 || (await note());
  await withItems('readwrite', async (store) => {
    for (const seq of seqs) if ((await store.get(seq))?.deletedAt !== undefined) await store.delete(seq);
  });
  if (!isNoted) await note();
  announceChange(seqs);
}

export async function applyChange(change: ItemChange): Promise<void> {
  if (change.type === 'erase') return erase(change.seqs);
  const seqs = change.type === 'edit' ? [change.seq] : change.seqs;
  const settled: number[] = [];
  await withItems('readwrite', async (store) => {
    for (const seq of seqs) {
      const item = await store.get(seq);
      if (!item) throw new Error(t('collectedGone'));
      await store.put(changed(item, change));
      if (change.type === 'bin') settled.push(...(await settleConflicts(store, item)));
    }
  });
  announceChange([...seqs, ...settled]);
}

/** An item as it was read, and as it is to be. A new item has no `before`, and an erased one no `after`. */
export interface ItemUpdate {
  before?: StoredItem;
  after?: Item;
}

/** Resolves with false, having written nothing, if one of the items has changed since it was read. */
export async function updateItems(updates: ItemUpdate[]): Promise<boolean> {
  const seqs = await withItems('readwrite', async (store) => {
    const current = await Promise.all(
      updates.map(({ before, after }) => store.index('id').get((before ?? (after as Item)).id)),
    );
    if (updates.some(({ before }, index) => JSON.stringify(before) !== JSON.stringify(current[index])))
      return undefined;
    return Promise.all(
      updates.map(async ({ before, after }) => {
        const { seq: _seq, ...item } = (after ?? before) as StoredItem;
        if (!before) return store.add(item);
        await (after ? store.put({ ...item, seq: before.seq } as StoredItem) : store.delete(before.seq));
        return before.seq;
      }),
    );
  });
  if (seqs) announceChange(seqs);
  return seqs !== undefined;
}

/** Undefined for each key that has no item. */
export function readItems(seqs: number[]): Promise<(StoredItem | undefined)[]> {
  return withItems('readonly', (store) =>
    Promise.all(seqs.map((seq) => store.get(seq) as Promise<StoredItem>)),
  );
}

/** The newest items below the key `before`, up to `count` of them. Empty only when there are none. */
export function readOlderItems(before: number, count: number): Promise<StoredItem[]> {
  return withItems('readonly', async (store) => {
    const newest = await store.openKeyCursor(IDBKeyRange.upperBound(before, true), 'prev');
    if (!newest) return [];
    return (await store.getAll(IDBKeyRange.bound(newest.key - count + 1, newest.key))) as StoredItem[];
  });
}

/** Oldest first, in batches: reading a large store in one request would exceed the browser's size limit. */
async function* eachItem(store: ItemStore<'readonly' | 'readwrite'>): AsyncGenerator<StoredItem> {
  let last: number | undefined = 0;
  while (last !== undefined) {
    const batch = (await store.getAll(IDBKeyRange.lowerBound(last, true), BATCH)) as StoredItem[];
    yield* batch;
    last = batch.at(-1)?.seq;
  }
}

export function readAllItems(): Promise<StoredItem[]> {
  return withItems('readonly', (store) => Array.fromAsync(eachItem(store)));
}

/** Gives `choose` the stored items, and appends the ones it returns. Resolves with how many were added. */
export async function mergeItems(
  choose: (stored: Item[]) => Item[],
  onProgress: (fraction: number) => void,
): Promise<number> {
  const count = await withItems('readwrite', async (store) => {
    const items = choose(await Array.fromAsync(eachItem(store)));
    for (let start = 0; start < items.length; start += BATCH) {
      onProgress(start / items.length);
      await Promise.all(items.slice(start, start + BATCH).map(async (item) => store.add(item)));
    }
    return items.length;
  });
  if (count > 0) announceChange('all');
  return count;
}
