import { DAY_MS, type StoredRecord } from './chat-records';

/** How long a chat's record is kept after the chat was last opened. */
export const KEPT_DAYS = 180;

/** `undatedSince` stands for the time that version 0.1 did not store. */
export function isExpired(
  record: Partial<StoredRecord> | undefined,
  undatedSince: number,
  now: number,
): boolean {
  return !record?.heldDraft && now - (record?.usedAt ?? undatedSince) > KEPT_DAYS * DAY_MS;
}
