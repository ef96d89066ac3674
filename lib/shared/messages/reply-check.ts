import * as v from 'valibot';
import type { CheckRequest } from '@/lib/protocol/reply-check/check-reply';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import { defineMessage } from './channel';

/** Asks the worker to check a reply. It stores none of the text. */
export const requestCheck = defineMessage<CheckRequest, Pick<Turn, 'review' | 'words'>>(
  'reply-check:check',
  ['page'],
  v.object({
    message: v.string(),
    reply: v.string(),
    mode: v.string(),
    overlay: v.optional(v.boolean()),
    isChecked: v.boolean(),
  }),
);

export interface ChatChecks {
  turns: Turn[];
  /** Why the last reply could not be checked, or its check not be stored. */
  failure?: string;
}

export const getChecks = defineMessage<null, ChatChecks>('reply-check:get', ['extension'], v.null());

/** Sent by a tab when its reply checks change. Open panels then fetch them again. */
export const checksChanged = defineMessage<null>('reply-check:changed', ['page'], v.null());

/** Scrolls to the reply of the turn with this number. Answers whether it is in the page. */
export const showReply = defineMessage<number, boolean>('reply-check:show', ['extension'], v.number());
