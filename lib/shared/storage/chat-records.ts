import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { ChatRecord } from '@/lib/protocol/chat-state';
import type { SiteId } from '@/lib/sites/types';

export const CHAT_KEY_PREFIX = 'chat:';
/** Stands for the asking tab's stranded draft, in a message to the worker. */
export const STRANDED_KEY = 'stranded';
export const DAY_MS = 86_400_000;

/** A record as it is on disk. Version 0.1 stored no time. */
export interface DatedRecord extends ChatRecord {
  usedAt?: number;
}

/** Checks only the overall shape, since only this extension writes records. */
export const chatRecordSchema = v.custom<ChatRecord>((input) => {
  const record = input as Partial<ChatRecord> | null | undefined;
  return Boolean(
    record?.intent && record.told && record.pending && record.replies && Array.isArray(record.trail),
  );
});

export function parseChatRecord(stored: unknown): ChatRecord | undefined {
  if (!v.is(chatRecordSchema, stored)) return undefined;
  const { usedAt: _, ...record }: DatedRecord = stored;
  return record;
}

export function chatKey(site: SiteId, id: string): string {
  return `${CHAT_KEY_PREFIX}${site}:${id}`;
}

/** Opening a chat counts as using it, which is noted once a day. */
export async function loadChatRecord(key: string): Promise<ChatRecord | undefined> {
  const stored = (await browser.storage.local.get(key))[key] as DatedRecord | undefined;
  const record = parseChatRecord(stored);
  if (record && Date.now() - (stored?.usedAt ?? 0) > DAY_MS) saveChatRecord(key, record).catch(() => {});
  return record;
}

export function saveChatRecord(key: string, record: ChatRecord): Promise<void> {
  return browser.storage.local.set({ [key]: { ...record, usedAt: Date.now() } });
}
