import { placeCaretInEdits } from './edit-box';
import { foldBubbles } from './fold-bubbles';
import type { FoldNeeds } from './needs';
import { foldReplies } from './replies/fold-replies';

/** Keeps the protocol out of the user's way: in their bubbles, when they edit a message, and in replies. */
export function startFold(tab: FoldNeeds): void {
  foldBubbles(tab);
  placeCaretInEdits(tab);
  foldReplies(tab);
}
