import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { ChatRecord } from '@/lib/protocol/chat-state';
import type { SiteId } from '@/lib/sites/types';

const CHAT_KEY_PREFIX = 'chat:';

/** Checks only the overall shape, since only this extension writes records. */
export const chatRecordSchema = v.custom<ChatRecord>((input) => {
  const record = input as Partial<ChatRecord> | null | undefined;
  return Boolean(
    record?.intent && record.told && record.pending && record.replies && Array.isArray(record.trail),
  );
});

export function parseChatRecord(stored: unknown): ChatRecord | undefined {
  return v.is(chatRecordSchema, stored) ? stored : undefined;
}

export function chatKey(site: SiteId, id: string): string {
  return `${CHAT_KEY_PREFIX}${site}:${id}`;
}

export async function loadChatRecord(key: string): Promise<ChatRecord | undefined> {
  return parseChatRecord((await browser.storage.local.get(key))[key]);
}

export function saveChatRecord(key: string, record: ChatRecord): Promise<void> {
  return browser.storage.local.set({ [key]: record });
}

/** Removes every key that begins with `chat:`. Returns how many there were. */
export async function forgetChatRecords(): Promise<number> {
  let count = 0;
  for (const area of [browser.storage.local, browser.storage.session]) {
    const keys = Object.keys(await area.get(null)).filter((key) => key.startsWith(CHAT_KEY_PREFIX));
    await area.remove(keys);
    count += keys.length;
  }
  return count;
}
