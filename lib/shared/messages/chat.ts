import * as v from 'valibot';
import type { ChatAction, ChatRecord } from '@/lib/protocol/chat-state';
import type { ChatSummary } from '@/lib/protocol/chat-status';
import type { Project } from '@/lib/sites/projects';
import type { SiteId } from '@/lib/sites/types';
import { chatRecordSchema } from '../storage/chat-records';
import type { Power } from '../storage/setup';
import { defineMessage } from './channel';

export interface ChatStatus extends ChatSummary {
  /** The record's storage key, once the chat has an id. */
  key?: string;
  /** A temporary chat or a private window: nothing about it is written to disk. */
  isPrivate: boolean;
  /** Where the address names one. */
  project?: Project;
  hasComposer: boolean;
  isHandshaking: boolean;
}

/** What a tab on one of the two sites shows. */
export interface TabStatus {
  site: SiteId;
  power: Power;
  /** Why this copy of the extension does nothing here, when another is in charge. */
  steppedBack?: string;
  /** Absent on a page that is not a chat. */
  chat?: ChatStatus;
}

export const getStatus = defineMessage<null, TabStatus>('status:get', ['extension'], v.null());

/** Sent by a tab when its status changes. The worker answers it; open panels listen too. */
export const statusChanged = defineMessage<TabStatus>(
  'status:changed',
  ['page'],
  v.custom((input) => v.is(v.object({ site: v.string(), power: v.string() }), input)),
);

export const actOnChat = defineMessage<ChatAction, TabStatus>(
  'chat:act',
  ['extension'],
  v.union([
    v.object({ type: v.literal('pick-mode'), mode: v.string() }),
    v.object({ type: v.literal('pick-overlay'), on: v.boolean() }),
    v.object({ type: v.literal('remind'), text: v.optional(v.string()) }),
    v.object({ type: v.picklist(['boot', 'skip']) }),
  ]),
);

/** Loads a record that is kept only in memory. With no key, it is that of the sending tab's new chat. */
export const loadSessionRecord = defineMessage<{ key?: string }, ChatRecord | null>(
  'session-record:load',
  ['page'],
  v.object({ key: v.optional(v.string()) }),
);

export const saveSessionRecord = defineMessage<{ key?: string; record: ChatRecord | null }>(
  'session-record:save',
  ['page'],
  v.object({ key: v.optional(v.string()), record: v.nullable(chatRecordSchema) }),
);
