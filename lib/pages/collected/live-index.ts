import { watchChanges } from '@/lib/shared/storage/collected-changes';
import { readItems, readOlderItems } from '@/lib/shared/storage/collected-items';
import { sleep } from '@/lib/shared/wait';
import { createSearchIndex, type SearchIndex } from './search';

export interface IndexState {
  index: SearchIndex;
  /** False while older items are still being read. */
  isComplete: boolean;
}

/** The first batch is one screen, so that it shows as soon in a large store as in a small one. */
const FIRST_BATCH = 40;
const BATCH = 250;
const FIRST_DRAW_MS = 50;
const REPORT_EVERY_MS = 400;

/** Indexes the store from its newest item back, and follows changes. Returns the way to stop. */
export function followItems(
  onState: (state: IndexState) => void,
  onError: (error: unknown) => void,
): () => void {
  const index = createSearchIndex();
  let isComplete = false;
  let latestLoad = 0;
  const report = (): void => onState({ index, isComplete });

  async function load(): Promise<void> {
    const thisLoad = ++latestLoad;
    let before = Number.POSITIVE_INFINITY;
    let reportedAt = 0;
    isComplete = false;
    while (!isComplete) {
      const isFirst = before === Number.POSITIVE_INFINITY;
      const batch = await readOlderItems(before, isFirst ? FIRST_BATCH : BATCH);
      if (thisLoad !== latestLoad) return;
      for (const item of batch.toReversed()) index.put(item);
      before = batch[0]?.seq ?? 0;
      isComplete = before <= 1;
      if (isFirst || isComplete || performance.now() - reportedAt > REPORT_EVERY_MS) {
        reportedAt = performance.now();
        report();
      }
      if (isFirst && !isComplete) await sleep(FIRST_DRAW_MS);
    }
  }

  async function refresh(seqs: number[]): Promise<void> {
    for (const [position, item] of (await readItems(seqs)).entries()) {
      if (item) index.put(item);
      else index.remove(seqs[position] as number);
    }
    report();
  }

  const stopWatching = watchChanges((changed) =>
    (changed === 'all' ? load() : refresh(changed)).catch(onError),
  );
  load().catch(onError);
  return () => {
    latestLoad++;
    stopWatching();
  };
}
