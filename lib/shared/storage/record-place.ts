import type { ChatRecord } from '@/lib/protocol/chat-state';
import { send } from '../messages/channel';
import { loadSessionRecord, saveSessionRecord } from '../messages/chat';
import { retry } from '../wait';
import { loadChatRecord, saveChatRecord } from './chat-records';

/** Where a chat's record lives: on disk, in memory by key, or with no key in memory for this tab. */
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

/** For callers that go on whether or not it works. */
export function dropTabRecord(): void {
  clearTabRecord().catch(() => {});
}
