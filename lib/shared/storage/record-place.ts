import { type ChatRecord, createRecord } from '@/lib/protocol/chat-state';
import { send } from '../messages/channel';
import { loadSessionRecord, saveSessionRecord } from '../messages/chat';
import { retry } from '../wait';
import { loadChatRecord, STRANDED_KEY, saveChatRecord } from './chat-records';

/**
 * Where a chat's record is kept. With a key it is on disk, or in memory if the chat is private. A chat with
 * no id yet has no key, and its record is kept in memory for the tab.
 */
export interface RecordPlace {
  key?: string;
  isPrivate: boolean;
}

/** The record that a tab keeps for a chat with no id, with what the next page needs to know of that chat. */
export interface TabRecord extends ChatRecord {
  isPrivate?: boolean;
  /** The chat has got its id, and its held draft is there now. */
  movedTo?: RecordPlace;
}

export async function loadRecord({ key, isPrivate }: RecordPlace): Promise<ChatRecord | undefined> {
  return key && !isPrivate
    ? loadChatRecord(key)
    : ((await retry(() => send(loadSessionRecord, { key }))) ?? undefined);
}

export function saveRecord({ key, isPrivate }: RecordPlace, record: TabRecord): Promise<void> {
  return key && !isPrivate
    ? saveChatRecord(key, record)
    : retry(() => send(saveSessionRecord, { key, record: key ? record : { ...record, isPrivate } }));
}

/** Keeps, for this tab, a held draft whose chat cannot be gone back to. With no draft, forgets it. */
export function keepStrandedDraft(heldDraft?: string): Promise<void> {
  const record = heldDraft ? { ...createRecord('leave'), heldDraft } : null;
  return retry(() => send(saveSessionRecord, { key: STRANDED_KEY, record }));
}

export function clearTabRecord(): Promise<void> {
  return send(saveSessionRecord, { record: null });
}

/** Like `clearTabRecord`, but neither waits nor reports a failure. */
export function dropTabRecord(): void {
  clearTabRecord().catch(() => {});
}
