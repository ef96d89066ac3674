import type { ChatRecord } from '@/lib/protocol/chat-state';
import { send } from '../messages/channel';
import { loadSessionRecord, saveSessionRecord } from '../messages/chat';
import { retry } from '../wait';
import { loadChatRecord, saveChatRecord } from './chat-records';

/**
 * Where a chat's record is kept. With a key it is on disk, or in memory if the chat is private. A chat with
 * no id yet has no key, and its record is kept in memory for the tab.
 */
export interface RecordPlace {
  key?: string;
  isPrivate: boolean;
}

export async function loadRecord({ key, isPrivate }: RecordPlace): Promise<ChatRecord | undefined> {
  return key && !isPrivate
    ? loadChatRecord(key)
    : ((await retry(() => send(loadSessionRecord, { key }))) ?? undefined);
}

export function saveRecord({ key, isPrivate }: RecordPlace, record: ChatRecord): Promise<void> {
  return key && !isPrivate
    ? saveChatRecord(key, record)
    : retry(() => send(saveSessionRecord, { key, record }));
}

export function clearTabRecord(): Promise<void> {
  return send(saveSessionRecord, { record: null });
}

/** Like `clearTabRecord`, but neither waits nor reports a failure. */
export function dropTabRecord(): void {
  clearTabRecord().catch(() => {});
}
