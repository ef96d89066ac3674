import { reportFault } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { createCell } from '@/lib/shared/observable';
import { systemClock } from '@/lib/shared/wait';
import type { TranscriptWatch } from '../chat/follow-transcript';
import type { Context } from '../context';
import { type Attachments, watchAttachments } from '../draft/attachments';
import type { Transaction } from '../draft/queue';
import { wordsOf } from '../draft/split-draft';
import { explain } from './explain';
import { BUTTON, type Gesture } from './gesture';
import type { Observed } from './observe';
import { pageChat, planDraft } from './page-chat';
import { pageComposer } from './page-composer';
import type { Result, SendListener, SendOrder } from './parts';
import { createKeyQuestions, type KeyQuestions } from './question';
import { createSender, type MessageSender } from './send';
import { rememberSite, type SiteMemory } from './site-memory';

/** Sends from the tab's composer. */
export interface Sends extends Pick<MessageSender, 'isWatching' | 'stopWatching'> {
  /** Sends the draft in a transaction of its own. */
  start(order: SendOrder): void;
  /** Sends it within a transaction. Without `report`, a notice tells the user of anything that goes wrong. */
  send(transaction: Transaction, order: SendOrder, report?: SendListener): Promise<Result>;
  /** Follows a gesture that reaches the site untouched. Undefined on a page that is not a chat. */
  follow(gesture: Gesture, message: string): Promise<Observed> | undefined;
  /** Hears of the user's words each time a message has left the composer. */
  onSent(listener: (words: string) => void): void;
  /** Hears of each message, prefix and all, when it has left and again when its bubble is due. */
  onBubble(listener: (message: string) => void): void;
  /** Tells those listeners of a message that has left an edit box. */
  announceBubble(message: string): void;
  attachments: Attachments;
  memory: SiteMemory;
  questions: KeyQuestions;
}

/** Hands send.ts the real page, and turns what it reports into notices. */
export function createSends(tab: Context, transcript: TranscriptWatch): Sends {
  const { site, chat, notices, queue } = tab;
  const sent = createCell({ message: '' });
  const drawn = createCell({ message: '' });
  const memory = rememberSite(tab);
  const attachments = watchAttachments(tab);
  const questions = createKeyQuestions(tab);
  const composer = pageComposer(tab, tab.findComposer);
  let newestOrder: SendOrder | undefined;

  const onBubble = (message: string): void => drawn.set({ message });
  function onSent(message: string): void {
    memory.forgetLineBreaks();
    attachments.forget();
    sent.set({ message });
    onBubble(message);
  }
  const parts = { clock: systemClock, queue, composer, memory, onSent, onBubble };
  const sender = createSender({ ...parts, chat: pageChat(tab, transcript) });

  function addOnly(): void {
    void queue.run(() => {
      const { present, due } = planDraft(tab, composer.read() ?? '');
      return composer.replaceStart(present, due);
    });
  }

  function tellUser(order: SendOrder, draft: string): SendListener {
    const { gesture } = order;
    const send = (isAsItStands?: boolean): void => start({ gesture: BUTTON, isAsItStands });
    const remedies = { words: wordsOf(tab, draft), send, addOnly };
    let hasGivenUp = false;
    newestOrder = order;
    return (news, reason) => {
      if (news === 'line-break') memory.noteLineBreak(gesture);
      if (news === 'sent' && hasGivenUp) notices.clear();
      hasGivenUp = news === 'nothing' || news === 'unknown';
      // The user has seen for themselves that a reply is running, unless their key was held.
      if (news === 'sent' || (news === 'replying' && !order.wasHeld)) return;
      if (news === 'storage-slow') return explain(tab, news, reason, remedies);
      if (news === 'key-ignored') {
        const yes = { label: t('actionSend'), run: () => send() };
        questions.ask({
          text: t('noticeKeyIgnored', site.name),
          yes,
          onNewLine: () => memory.noteLineBreak(gesture),
        });
        return;
      }
      // The held keys play first, and one of them may send the draft after all.
      const say = (): unknown => newestOrder === order && explain(tab, news, reason, remedies);
      void queue.run((transaction) => transaction.isAlive() && say());
    };
  }

  const send: Sends['send'] = (transaction, order, report = tellUser(order, composer.read() ?? '')) =>
    sender.send(transaction, order, report);
  function start(order: SendOrder): void {
    queue.run((transaction) => send(transaction, order)).catch(reportFault);
  }

  return {
    ...sender,
    start,
    send,
    follow(gesture, message) {
      const visit = chat.get()?.visit;
      return (
        visit && sender.follow(visit, gesture, message, (...news) => tellUser({ gesture }, message)(...news))
      );
    },
    onSent: (listener) => void sent.subscribe(({ message }) => listener(wordsOf(tab, message))),
    onBubble: (listener) => void drawn.subscribe(({ message }) => listener(message)),
    announceBubble: onBubble,
    attachments,
    memory,
    questions,
  };
}
