import { browser } from 'wxt/browser';
import { parseChatRecord } from '@/lib/shared/storage/chat-records';

/** The unsent messages that wait in chat records for an unfinished handshake. */
export async function findHeldDrafts(): Promise<string[]> {
  const areas = await Promise.all([browser.storage.local.get(null), browser.storage.session.get(null)]);
  const drafts = areas.flatMap(Object.values).flatMap((stored) => parseChatRecord(stored)?.heldDraft || []);
  return [...new Set(drafts)];
}
