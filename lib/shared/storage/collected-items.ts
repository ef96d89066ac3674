import type { Item, StoredItem } from '../collected/item';
import { t } from '../i18n';
import type { ItemChange } from '../messages/collected';
import { announceChange } from './collected-changes';
import { type ItemStore, withItems } from './collected-database';
import { retire } from './disk-memory';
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
  if (change.type !== 'edit') {
    const { deletedAt = Date.now(), ...kept } = item;
    return change.type === 'bin' ? { ...kept, deletedAt } : kept;
  }
  const { original = item.text, editedAt: _editedAt, ...kept } = item;
  const { text } = change;
  return text === original ? { ...kept, text } : { ...kept, text, original, editedAt: Date.now() };
}

/** Keeps a copy on disk from bringing these texts back. */
async function retireTexts(seqs: number[]): Promise<void> {
  if (await loadDiskStatus()) await retire((await readItems(seqs)).filter((item) => item !== undefined));
}

export async function applyChange(change: ItemChange): Promise<void> {
  const seqs = change.type === 'edit' ? [change.seq] : change.seqs;
  // On a full disk the note fails, and erasing is how the user makes room.
  if (change.type === 'edit' || change.type === 'erase') await retireTexts(seqs).catch(() => {});
  await withItems('readwrite', async (store) => {
    for (const seq of seqs) {
      const item = await store.get(seq);
      if (change.type === 'erase') {
        if (item?.deletedAt !== undefined) await store.delete(seq);
      } else if (item) await store.put(changed(item, change));
      else throw new Error(t('collectedGone'));
    }
  });
  announceChange(seqs);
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
