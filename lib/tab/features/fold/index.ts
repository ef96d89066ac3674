import type { Turn } from '@/lib/protocol/reply-check/turns';
import { type CaptureElements, createCopier } from './copy/copy-messages';
import { foldBubbles } from './fold-bubbles';
import type { FoldNeeds } from './needs';
import { foldReplies } from './replies/fold-replies';
import { tellOfSharing } from './share-notice';

export interface Folding {
  /** A report's label says when our check of its reply disagrees with it. */
  showChecks(turns: Turn[]): void;
}

/** Keeps the protocol out of the user's way: in their bubbles, in replies, and in what the site's Copy gives. */
export function startFold(tab: FoldNeeds, capture: CaptureElements): Folding {
  const copier = createCopier(tab, capture);
  const bubbles = foldBubbles(tab, copier);
  tellOfSharing(tab, bubbles.showsProtocol);
  return foldReplies(tab, copier);
}
