import * as v from 'valibot';
import { defineMessage } from './channel';

/** Asks the worker whether this tab may take the held draft of the chat with this key. */
export const claimHeldDraft = defineMessage<string, boolean>('held-draft:claim', ['page'], v.string());

/** Asks a tab whether it has taken the held draft of the chat with this key. */
export const hasHeldDraft = defineMessage<string, boolean>('held-draft:has', ['extension'], v.string());
