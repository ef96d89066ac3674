import { placeCaretInEdits } from './edit-box';
import { foldBubbles } from './fold-bubbles';
import type { FoldNeeds } from './needs';

/** Keeps the prefix out of the user's way, in their bubbles and when they edit a message. */
export function startFold(tab: FoldNeeds): void {
  foldBubbles(tab);
  placeCaretInEdits(tab);
}
