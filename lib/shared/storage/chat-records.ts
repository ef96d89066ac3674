import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { ChatRecord, TrailEntry } from '@/lib/protocol/chat-state';
import type { SiteId } from '@/lib/sites/types';

export const CHAT_KEY_PREFIX = 'chat:';
/** Stands for the asking tab's stranded draft, in a message to the worker. */
export const STRANDED_KEY = 'stranded';
export const DAY_MS = 86_400_000;

/** A record as it is stored, under the field names of version 0.1. That version stored no time. */
export interface StoredRecord extends Omit<ChatRecord, 'sent' | 'trail'> {
  told: ChatRecord['sent'];
  trail: (Omit<TrailEntry, 'hash'> & { print: string })[];
  usedAt?: number;
}

/** Checks only the overall shape, since only this extension writes records. */
export const chatRecordSchema = v.custom<ChatRecord>((input) => {
  const record = input as Partial<ChatRecord> | null | undefined;
  return Boolean(
    record?.intent && record.sent && record.pending && record.replies && Array.isArray(record.trail),
  );
});

export function toStoredRecord({ sent, trail, ...rest }: ChatRecord): StoredRecord {
  return { ...rest, told: sent, trail: trail.map(({ hash, ...entry }) => ({ print: hash, ...entry })) };
}

export function parseChatRecord(stored: unknown): ChatRecord | undefined {
  const { usedAt: _, told, trail, ...rest } = (stored ?? {}) as StoredRecord;
  if (!Array.isArray(trail)) return undefined;
  const record = {
    ...rest,
    sent: told,
    trail: trail.map(({ print, ...entry }) => ({ hash: print, ...entry })),
  };
  return v.is(chatRecordSchema, record) ? record : undefined;
}

export function chatKey(site: SiteId, id: string): string {
  return `${CHAT_KEY_PREFIX}${site}:${id}`;
}

/** Opening a chat counts as using it, which is noted once a day. */
export async function loadChatRecord(key: string): Promise<ChatRecord | undefined> {
  const stored = (await browser.storage.local.get(key))[key] as StoredRecord | undefined;
  const record = parseChatRecord(stored);
  if (record && Date.now() - (stored?.usedAt ?? 0) > DAY_MS) saveChatRecord(key, record).catch(() => {});
  return record;
}

export function saveChatRecord(key: string, record: ChatRecord): Promise<void> {
  return browser.storage.local.set({ [key]: { ...toStoredRecord(record), usedAt: Date.now() } });
}
