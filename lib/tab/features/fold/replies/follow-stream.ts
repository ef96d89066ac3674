import { MAY_OPEN_REPORT } from '@/lib/protocol/ceremony/report-span';
import { guarded } from '@/lib/shared/faults';
import { findNewestReply, type MountedReply } from '@/lib/sites/exchanges';
import type { Transcript } from '@/lib/sites/transcript';
import type { Lifetime } from '@/lib/tab/lifetime';

/** Says which further changes to a streaming reply could affect its folds. */
export interface StreamState {
  /** A fold reaches the end of the reply, so any new text may belong to it. */
  isOpenEnded: boolean;
  expectsReport: boolean;
  /** For a report that is still coming: hides the blocks that have joined it, unread. Returns whether `node` is in it. */
  growReport?(node: Node): boolean;
  isIntact(): boolean;
}

export interface StreamWatch {
  /** Finds the newest reply, folds it and starts to watch it. */
  follow(transcript: Transcript): void;
  /**
   * Call at each look during the reply, for the checks that are too slow to run in every frame. Returns false
   * if `follow` is needed.
   */
  catchUp(): boolean;
  stop(): void;
}

/** The rule above a report, or the first letters of its header. */
const MAY_PRECEDE_REPORT = /^\W*(?:O.{0,6})?$/;
/** A header that came as more text of a code block, with no new node, is looked for this far back. */
const TAIL_LENGTH = 400;

/**
 * Folds the newest reply in the frame in which it changes, before the change is drawn. The sites make hundreds of
 * changes a second, and nearly all are the answer's. So while the answer streams, only new nodes are looked at.
 * `fold` returns undefined when no ceremony is due.
 */
export function createStreamWatch(
  lifetime: Lifetime,
  fold: (reply: MountedReply, transcript: Transcript) => StreamState | undefined,
): StreamWatch {
  let watched: { transcript: Transcript; reply: MountedReply; state?: StreamState } | undefined;
  let isFrameDue = false;
  let mayHaveNewPart = false;

  function matters({ target, addedNodes }: MutationRecord): boolean {
    const { transcript, reply, state } = watched ?? {};
    if (!transcript || !reply || !state || state.growReport?.(addedNodes[0] ?? target)) return false;
    const isInReply = reply.parts.some((part) => part.contains(target));
    if (isInReply && (state.isOpenEnded || !state.expectsReport)) return state.isOpenEnded;
    for (const node of addedNodes) {
      const text = isInReply && (node.textContent ?? '');
      if (text !== false && (MAY_PRECEDE_REPORT.test(text) || MAY_OPEN_REPORT.test(text))) return true;
      const selector = transcript.layout.reply;
      if (!isInReply && node instanceof Element && (node.closest(selector) ?? node.querySelector(selector)))
        mayHaveNewPart = true;
    }
    return mayHaveNewPart;
  }

  const observer = new MutationObserver((changes) => {
    // `filter`, because each change must be looked at for a new part.
    const isDue = changes.filter(matters).length > 0 || watched?.state?.isIntact() === false;
    if (!isDue || isFrameDue) return;
    isFrameDue = true;
    requestAnimationFrame(() => {
      isFrameDue = false;
      if (lifetime.isAlive()) guarded(readAgain);
    });
  });

  function read(transcript: Transcript, reply: MountedReply): void {
    // Stop observing while we fold, so that our own changes do not trigger another read.
    observer.disconnect();
    const state = fold(reply, transcript);
    watched = { transcript, reply, state };
    mayHaveNewPart = false;
    const characterData = state?.isOpenEnded && !state.growReport;
    if (state) observer.observe(transcript.root, { childList: true, subtree: true, characterData });
  }

  function readAgain(): void {
    if (watched)
      read(watched.transcript, mayHaveNewPart ? findNewestReply(watched.transcript) : watched.reply);
  }

  return {
    follow: (transcript) => read(transcript, findNewestReply(transcript)),
    catchUp() {
      const { transcript, reply, state } = watched ?? {};
      const last = reply?.parts.at(-1);
      // The fallback marks a reply's parts only at a look.
      if (!last?.isConnected || transcript?.isGuessed) return false;
      const mayHaveHeader =
        state?.expectsReport && MAY_OPEN_REPORT.test(last.textContent.slice(-TAIL_LENGTH));
      if (state?.growReport || mayHaveHeader) readAgain();
      return true;
    },
    stop() {
      observer.disconnect();
      watched = undefined;
    },
  };
}
