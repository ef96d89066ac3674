import { browser } from 'wxt/browser';
import { inBatches, listKeys, type OnProgress } from '@/lib/shared/storage/all-records';
import { parseChatRecord } from '@/lib/shared/storage/chat-records';

export interface HeldDrafts {
  /** The unsent messages that wait in chat records for an unfinished handshake, as of now. */
  list(): string[];
  stop(): void;
}

/** Reads every record once, which is the slow part, and from then on follows the changes. */
export async function followHeldDrafts(onProgress: OnProgress): Promise<HeldDrafts> {
  const { local, session, onChanged } = browser.storage;
  const drafts = new Map<string, string | undefined>();
  const note = (key: string, stored: unknown): unknown => drafts.set(key, parseChatRecord(stored)?.heldDraft);
  function onChange(changes: Record<string, { newValue?: unknown }>): void {
    for (const [key, { newValue }] of Object.entries(changes)) note(key, newValue);
  }
  const stop = (): void => onChanged.removeListener(onChange);
  onChanged.addListener(onChange);
  try {
    for (const area of [session, local]) {
      const keys = (await listKeys(area)).filter((key) => !key.endsWith(':reviews'));
      const read = async (batch: string[]): Promise<void> => {
        for (const [key, stored] of Object.entries(await area.get(batch))) note(key, stored);
      };
      await inBatches(keys, read, onProgress);
    }
  } catch (error) {
    stop();
    throw error;
  }
  return { list: () => [...new Set([...drafts.values()].flatMap((draft) => draft || []))], stop };
}
