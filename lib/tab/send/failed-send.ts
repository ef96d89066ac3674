import { undoUnanswered } from '@/lib/protocol/chat-state';
import { hashMessage } from '@/lib/protocol/message-hash';
import { splitMessage } from '@/lib/protocol/prefix';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { takeOut, writtenLength } from '../draft/draft-start';

/**
 * A failed send puts its text back in the composer. If `draft` is the last message and nothing answered it,
 * that message is struck from the record, so that what it carried is due again.
 */
export function undoIfReturned({ chat }: Context, draft: string): boolean {
  const record = chat.get()?.record;
  const last = record?.trail.at(-1);
  if (!last?.unanswered || !draft.trim()) return false;
  const { cycle } = splitMessage(draft).prefix;
  const hasSameCycle = cycle !== undefined && cycle === record?.sent.cycle && cycle !== last.before.cycle;
  if (!hasSameCycle && hashMessage(draft) !== last.hash) return false;
  void chat.update(undoUnanswered);
  return true;
}

/** Notices a failed send as it happens, and leaves the user only their own words to retry. */
export function watchForFailedSends(tab: Context, isSending: () => boolean, onReturned: () => void): void {
  const { site, chat, view } = tab;
  /** The hash of the last message until it is answered. The page may show its failure first, and undo its entry. */
  let awaited: string | undefined;
  chat.onVisit(() => {
    awaited = undefined;
  });
  chat.subscribe((current) => {
    const last = current?.record.trail.at(-1);
    if (last?.unanswered) awaited = last.hash;
    else if (last?.hash === awaited) awaited = undefined;
  });
  // A send can fail before we have let go of it, and the page then changes no more.
  tab.hold.isActive.subscribe((isActive) => isActive || setTimeout(() => tab.isAlive() && tab.look()));
  view.subscribe(({ composer, isReplying }) => {
    if (!awaited || !composer || isReplying || isSending()) return;
    const draft = readDraft(composer.editor, site);
    const isAwaited = hashMessage(draft) === awaited;
    if (!undoIfReturned(tab, draft) && !isAwaited) return;
    awaited = undefined;
    const length = writtenLength(draft);
    if (length === 0) return;
    void takeOut(composer, site, length);
    onReturned();
  });
}
