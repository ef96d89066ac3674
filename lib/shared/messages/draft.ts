import * as v from 'valibot';
import { defineMessage } from './channel';

const draftActionSchema = v.union([
  /** Inserted at the caret; Cheat is shown in a card. */
  v.object({ type: v.literal('template'), name: v.string() }),
  v.object({ type: v.literal('show') }),
  /** Asks the assistant whether it had a reason to give way. `quote` is where it did. */
  v.object({ type: v.literal('challenge'), quote: v.optional(v.string()) }),
  /** The Loop template, with the selection or the last answer as its first Input. */
  v.object({ type: v.literal('run-loop') }),
  /** `wrapper` is a name from `WRAPPERS`. */
  v.object({ type: v.literal('wrap'), wrapper: v.string() }),
  /** With `isParagraph`, blank lines part the text from whatever the draft holds before and after it. */
  v.object({ type: v.literal('insert'), text: v.string(), isParagraph: v.optional(v.boolean()) }),
]);

/** What a button or a shortcut does in the composer or beside it, without sending. */
export type DraftAction = v.InferOutput<typeof draftActionSchema>;

/** Rejects with a reason that can be shown to the user. */
export const actOnDraft = defineMessage<DraftAction>('draft:act', ['extension'], draftActionSchema);
