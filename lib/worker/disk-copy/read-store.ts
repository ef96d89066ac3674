import type { StoredItem } from '@/lib/shared/collected/item';
import { withItems } from '@/lib/shared/storage/collected-database';
import { giveWay } from './give-way';

const MOST_ITEMS = 50;
const BATCH_CHARACTERS = 50_000;

/** Oldest first. Each batch is a short transaction and a short task, so a Collect waits for one at most. */
export async function readStore(signal: AbortSignal): Promise<StoredItem[]> {
  const items: StoredItem[] = [];
  let after = 0;
  let count = 1;
  for (;;) {
    signal.throwIfAborted();
    const range = IDBKeyRange.lowerBound(after, true);
    const batch = (await withItems('readonly', (store) => store.getAll(range, count))) as StoredItem[];
    const last = batch.at(-1);
    if (!last) return items;
    items.push(...batch);
    const meanLength = batch.reduce((sum, { text }) => sum + text.length, 1) / batch.length;
    count = Math.min(MOST_ITEMS, count * 2, Math.ceil(BATCH_CHARACTERS / meanLength));
    after = last.seq;
    await giveWay();
  }
}

export function newestSeq(): Promise<number> {
  return withItems('readonly', async (store) => (await store.openKeyCursor(null, 'prev'))?.key ?? 0);
}
