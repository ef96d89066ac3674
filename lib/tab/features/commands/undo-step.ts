import { sleep } from '@/lib/shared/wait';
import { listenToAll } from '@/lib/tab/draft/own-events';
import type { CommandsNeeds } from './needs';

/** ProseMirror makes one undo step of edits that are less than 500 ms apart. */
const UNDO_STEP_MS = 550;

/** Returns a function that waits until the next edit would be an undo step of its own, apart from the typing before it. */
export function trackUndoStep(tab: CommandsNeeds): () => Promise<void> {
  let editedAt = Number.NEGATIVE_INFINITY;
  const noteEdit = (): void => {
    editedAt = performance.now();
  };
  for (const type of ['input', 'paste', 'cut', 'drop'] as const) listenToAll(tab, type, noteEdit);
  // The editors handle these without an input event.
  listenToAll(tab, 'keydown', ({ key }) => /^(?:Enter|Backspace|Delete)$/.test(key) && noteEdit());
  return () => sleep(editedAt + UNDO_STEP_MS - performance.now());
}
