import { browser } from 'wxt/browser';
import { inBatches, listKeys } from '@/lib/shared/storage/all-records';
import { DAY_MS, type StoredRecord } from '@/lib/shared/storage/chat-records';
import { isExpired } from '@/lib/shared/storage/record-age';

const CHECKS = ':reviews';

/** Removes the records of chats that have not been opened for long, with their reply checks. Once a day at most. */
export async function pruneRecords(now: number = Date.now()): Promise<void> {
  const { local, session } = browser.storage;
  const { recordsPrunedAt = 0 } = await session.get<{ recordsPrunedAt?: number }>('recordsPrunedAt');
  if (now - recordsPrunedAt < DAY_MS) return;
  // Reply checks that have outlived their record are listed under the record's key, and expire as an undated
  // record does.
  const keys = [...new Set((await listKeys(local)).map((key) => key.replace(new RegExp(`${CHECKS}$`), '')))];
  let { recordsUndatedSince } = await local.get<{ recordsUndatedSince?: number }>('recordsUndatedSince');
  await inBatches(keys, async (batch) => {
    const records = await local.get<Record<string, StoredRecord | undefined>>(batch);
    if (!recordsUndatedSince && batch.some((key) => !records[key]?.usedAt)) {
      recordsUndatedSince = now;
      await local.set({ recordsUndatedSince });
    }
    const expired = batch.filter((key) => isExpired(records[key], recordsUndatedSince ?? now, now));
    if (expired.length > 0) await local.remove(expired.flatMap((key) => [key, key + CHECKS]));
  });
  await session.set({ recordsPrunedAt: now });
}
