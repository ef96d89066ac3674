import { prefixForEdit } from '@/lib/protocol/edited-prefix';
import { formatPrefix, PREFIX_GAP, splitMessage } from '@/lib/protocol/prefix';
import { type StringKey, t } from '@/lib/shared/i18n';
import { systemClock } from '@/lib/shared/wait';
import { isVisible } from '@/lib/sites/visible';
import { readDraft } from '@/lib/tab/draft/draft';
import { asOurs } from '@/lib/tab/draft/own-events';
import type { Transaction } from '@/lib/tab/draft/queue';
import { wordsOf } from '@/lib/tab/draft/split-draft';
import { type CopyAction, copyMessage, type NoticeAction } from '@/lib/tab/notices';
import { noteWorking } from '@/lib/tab/seen-working';
import { BUTTON } from '@/lib/tab/send/gesture';
import { nextChange } from '@/lib/tab/send/next-change';
import { pageComposer } from '@/lib/tab/send/page-composer';
import type { Result, SendChat, SendComposer, SendNews, SendOrder } from '@/lib/tab/send/parts';
import { createSender } from '@/lib/tab/send/send';
import type { EditNeeds } from './needs';
import type { Edit } from './open-edit';

/** What belongs in front of `words` in place of the edit's message, with its blank line. */
export function dueForEdit({ chat, preferences }: EditNeeds, { original }: Edit, words: string): string {
  const record = chat.get()?.record;
  const prefix = record
    ? prefixForEdit(original, words, record, preferences.get().setup)
    : splitMessage(original).prefix;
  return formatPrefix(prefix) + PREFIX_GAP;
}

/**
 * An edit writes nothing to the chat's record, because the site may refuse it and go back to the old branch.
 * `followTranscript` corrects the record from what the page shows afterwards.
 */
function editedChat(tab: EditNeeds, edit: Edit): SendChat {
  const finishedBefore = tab.transcript.finished.get();
  const nothing = (): void => {};
  return {
    isLoaded: () => true,
    plan(draft) {
      const words = wordsOf(tab, draft);
      return {
        present: draft.slice(0, draft.length - words.length),
        words,
        due: dueForEdit(tab, edit, words),
      };
    },
    record: () => true,
    isAnswered: () => tab.transcript.finished.get() !== finishedBefore,
    nextChange: (visit) => nextChange(tab, visit),
    expectId: nothing,
    undo: nothing,
    markAnswered: nothing,
  };
}

/** Sends an edit as any message is sent, and says what went wrong. `sendAgain` starts another transaction. */
export function sendEdit(
  tab: EditNeeds,
  edit: Edit,
  transaction: Transaction,
  order: SendOrder,
  sendAgain: (order: SendOrder) => void,
): Promise<Result> {
  const { site, notices, queue, sends } = tab;
  const { editor } = edit.composer;
  const words = wordsOf(tab, readDraft(editor, site));
  const box = pageComposer(tab, () => (isVisible(editor) ? edit.composer : undefined));
  let hasReachedSite = false;

  const composer: SendComposer = {
    ...box,
    replay(gesture, during) {
      hasReachedSite = true;
      const isTaken = box.replay(gesture, during);
      // The browser does nothing for a script's key. For the user's own it would have broken the line.
      if (!isTaken && gesture.type === 'key' && gesture.key === 'enter' && editor === document.activeElement)
        asOurs(() => document.execCommand('insertLineBreak'));
      return isTaken;
    },
  };

  function report(news: SendNews, reason?: string): void {
    const say = (
      key: StringKey,
      detail: string | undefined,
      ...actions: (NoticeAction | CopyAction)[]
    ): void => {
      notices.show({ tone: 'error', text: t(key, site.name), detail, actions });
    };
    if (news === 'sent' && notices.get()?.tone === 'error') notices.clear();
    if (news === 'sent' && !order.isAsItStands) noteWorking('edit');
    if (news === 'refused' || news === 'send-disabled') {
      const run = (): void => sendAgain({ gesture: BUTTON, isAsItStands: true });
      say('editRefused', reason, { label: t('actionSendWithout'), run });
    } else if (news === 'key-ignored') {
      say('editNotSent', reason, { label: t('actionSend'), run: () => sendAgain({ gesture: BUTTON }) });
    } else if (news === 'replying') say('editStillReplying', reason);
    else if (news === 'without-prefix') say('editWentWithout', reason);
    else if (/^(?:nothing|returned|draft-changed)$/.test(news) && editor.isConnected)
      say('editNotSent', reason);
    // A box that closed before the site had the gesture was cancelled.
    else if (/^(?:nothing|unknown|failed)$/.test(news) && hasReachedSite)
      say('editMayBeLost', words, copyMessage(words));
  }

  // What a key does in the composer says nothing about an edit box, nor the reverse.
  const memory = { ...sends.memory, meaningOf: () => undefined, learn() {} };
  const { announceBubble } = sends;
  const chat = editedChat(tab, edit);
  const parts = {
    clock: systemClock,
    queue,
    composer,
    chat,
    memory,
    onSent: announceBubble,
    onBubble: announceBubble,
  };
  return createSender(parts).send(transaction, order, report);
}
