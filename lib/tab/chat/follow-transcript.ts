import { leaveIfUnbooted, undoUnanswered } from '@/lib/protocol/chat-state';
import { hashMessage } from '@/lib/protocol/message-hash';
import { recogniser } from '@/lib/protocol/recognise';
import { dropAbandoned, reconcile } from '@/lib/protocol/reconcile';
import { guarded } from '@/lib/shared/faults';
import { createCell, type Observable } from '@/lib/shared/observable';
import { isAtEndOfChat } from '@/lib/sites/bubble-state';
import {
  findTranscript,
  findUserMessages,
  isStreaming,
  type PageExchange,
  readTail,
  shownChatId,
  showsNewest,
  type Transcript,
} from '@/lib/sites/transcript';
import { findVisible } from '@/lib/sites/visible';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { type Lifetime, listen } from '../lifetime';
import type { Chat } from './current-chat';

export interface FinishedReply {
  visit: Lifetime;
  /** The run of exchanges that ends with it. */
  run: PageExchange[];
}

export interface TranscriptWatch {
  /** Set when the newest reply has finished, also on opening a chat. */
  finished: Observable<FinishedReply | undefined>;
  /** Brings the record up to date now, without waiting for the next look at the page. */
  refresh(): void;
  /** Says which message an edit box opened with, before its prefix is taken out. */
  noteEdit(box: HTMLElement, message: string): void;
}

/** After a switch the old chat's rows stay for about 400 ms. */
const SWITCH_MS = 700;
/** Rows with the same text as the old chat's are ignored for this long after a switch. */
const SAME_ROWS_MS = 4000;
/**
 * The site can leave its streaming mark on a finished reply. With Stop gone and no change for this long, the
 * reply counts as finished anyway.
 */
const STUCK_MARK_MS = 5000;
/**
 * How often to look for turns that "Try again" dropped. They can leave the page a little after Stop appears.
 */
const RETRY_LOOKS = 3;

/** Corrects the chat's record by the messages in the page, and notices when a reply has finished. */
export function followTranscript(tab: Context): TranscriptWatch {
  const { site, chat, view, preferences } = tab;
  const finished = createCell<FinishedReply | undefined>(undefined);
  let isFirstVisit = true;
  let switchedAt = Number.NEGATIVE_INFINITY;
  let oldRows: string | undefined;
  /** The newest exchange as last read, so that an unchanged page never overrules another tab. */
  let newest: string | undefined;
  let isFinished = false;
  let hadMessages = false;
  let wasReadInMidReply = false;
  let retryLooksLeft = 0;
  /** The record's newest message at the last change of the page. Another tab may add one that this page lacks. */
  let newestSent: string | undefined;
  /** The open edit box, and the hash of the message that it opened with. */
  let editBox: HTMLElement | undefined;
  let edited: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const hashExchange = (exchange?: PageExchange): string => hashMessage(exchange?.message ?? '');

  function later(ms: number, step: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(() => tab.isAlive() && guarded(step), ms);
  }

  function beginVisit(): void {
    const transcript = isFirstVisit ? undefined : findTranscript(site);
    oldRows = transcript && hashExchange(readTail(transcript, site, 1)[0]);
    if (transcript) switchedAt = performance.now();
    isFirstVisit = false;
    newest = edited = editBox = undefined;
    isFinished = hadMessages = wasReadInMidReply = false;
    retryLooksLeft = 0;
    clearTimeout(timer);
  }

  function showsOldRows(transcript: Transcript, current: Chat, shown?: PageExchange): boolean {
    const shownId = shownChatId(transcript);
    if (shownId && current.route.id) return shownId !== current.route.id;
    const age = performance.now() - switchedAt;
    if (age >= SAME_ROWS_MS) return false;
    const sent = current.record.trail.at(-1);
    // A branch starts with the record of the chat that it left, so that chat's rows would pass for its own.
    const isOwnMessage =
      shown && sent && recogniser(shown)(sent) && (current.route.kind !== 'provisional' || sent.unanswered);
    return !isOwnMessage && (age < SWITCH_MS || oldRows === hashExchange(shown));
  }

  function onEmptied(current: Chat): void {
    if (!hadMessages || current.route.kind === 'chat') return;
    hadMessages = false;
    // The messages have gone from a chat that has no id. If one had been answered, the user has started the
    // next incognito chat. Otherwise the first send failed.
    if (current.record.trail.some(({ unanswered }) => !unanswered)) chat.restart();
    else void chat.update(undoUnanswered);
  }

  function noteEdit(box: HTMLElement, message: string): void {
    if (!message) return;
    editBox = box;
    edited = hashMessage(message);
  }

  /** A reply that we did not ask for is "Try again", which drops the turns after it. */
  function followRetry({ record, sentElsewhere }: Chat): void {
    // This page never showed another tab's message, so its absence proves nothing.
    if (record.trail.at(-1)?.hash === sentElsewhere) return;
    if (record.trail.length < 2 || record.trail.at(-1)?.unanswered || retryLooksLeft-- <= 0) return;
    const transcript = findTranscript(site);
    if (transcript && showsNewest(transcript))
      void chat.update((now) => dropAbandoned(now, readTail(transcript, site)));
  }

  /**
   * Reads a chat that has no record and opens during a reply. Otherwise the chip would show it as left alone
   * until the reply ends.
   */
  function readUnknownChat(current: Chat): void {
    const transcript = findTranscript(site);
    const run = transcript ? readTail(transcript, site) : [];
    const last = run.at(-1);
    if (!transcript || !last?.message || showsOldRows(transcript, current, last)) return;
    wasReadInMidReply = true;
    if (run.length === 1) chat.claimAsNew();
    // Stop shows that the site has the message, though its reply may have no text yet.
    correct(run.with(-1, { ...last, readReply: last.readReply ?? (() => '') }), false);
  }

  function correct(run: PageExchange[], isWholeTail: boolean): void {
    const { power, setup } = preferences.get();
    void chat.update((record) => {
      // Another tab's unanswered message may be missing from this page. Only that tab can decide that it
      // failed.
      const last = record.trail.at(-1);
      const isOthers = last !== undefined && last.hash === chat.get()?.sentElsewhere;
      const evidence = {
        run,
        isFinished: isFinished && !(isOthers && last.unanswered),
        isWholeTail: isWholeTail && !isOthers,
        edited,
      };
      const next = reconcile(record, evidence, setup.vocabulary);
      return leaveIfUnbooted(record, next, power === 'on', setup.boot);
    });
  }

  function read(isQuiet = false): void {
    const current = chat.sync();
    if (!current?.isLoaded || !preferences.get().isLoaded) return;
    if (tab.findComposer()?.showsStop()) {
      clearTimeout(timer);
      if (!isFinished) newest = undefined;
      const { intent, trail } = current.record;
      if (intent === 'leave' && trail.length === 0 && !wasReadInMidReply) readUnknownChat(current);
      else followRetry(current);
      return;
    }
    retryLooksLeft = RETRY_LOOKS;
    const transcript = findTranscript(site);
    if (!transcript) {
      onEmptied(current);
      return;
    }
    const openBox = findVisible(transcript.root, site.editBox);
    if (openBox) {
      if (openBox !== editBox) noteEdit(openBox, readDraft(openBox, site));
      return;
    }
    editBox = undefined;
    // Most looks find nothing new, and reading only the newest exchange is enough to see that.
    const [last] = readTail(transcript, site, 1);
    if (showsOldRows(transcript, current, last)) {
      if (performance.now() - switchedAt < SAME_ROWS_MS) later(SWITCH_MS / 2, read);
      return;
    }
    hadMessages = true;
    if (!last || !showsNewest(transcript)) return;
    if (findUserMessages(transcript).length === 1) chat.claimAsNew();

    const isMarked = isStreaming(transcript);
    const replyLength = last.replyParts.reduce((sum, part) => sum + part.textContent.length, 0);
    const state = `${hashExchange(last)} ${replyLength} ${isMarked}`;
    const lastSent = (): string | undefined => chat.get()?.record.trail.at(-1)?.hash;
    const isAtEnd = (): boolean => isAtEndOfChat(last.replyParts.at(-1) ?? last.userMessage);
    if (state !== newest) {
      newest = state;
      isFinished = false;
      correct(readTail(transcript, site), current.route.kind === 'provisional');
      newestSent = lastSent();
      later(isMarked ? STUCK_MARK_MS : transcript.layout.quietMs, () => read(true));
    } else if (isQuiet && !isFinished) {
      isFinished = true;
      const run = readTail(transcript, site);
      correct(run, newestSent === lastSent() && isAtEnd());
      edited = undefined;
      if (last.readReply) finished.set({ visit: current.visit, run });
    }
  }

  let wasLoaded = false;
  chat.onVisit(beginVisit);
  chat.subscribe((current) => {
    // The record was forgotten in Options, so the page is read afresh when the user is back.
    if (current?.record.intent === 'leave' && current.record.trail.length === 0) newest = undefined;
    const hasJustLoaded = current?.isLoaded && !wasLoaded;
    wasLoaded = current?.isLoaded ?? false;
    if (hasJustLoaded) queueMicrotask(read);
  });
  preferences.subscribe(() => read());
  listen(tab, 'focus', () => newest ?? read());
  // Back from the back/forward cache, an overdue timer would save the old record before the present one has been read.
  listen(tab, 'pageshow', ({ persisted }) => persisted && later(SWITCH_MS, () => read(true)));
  view.subscribe(({ isReplying }) => {
    // If a first message fails, its bubble is gone again by the time Stop goes. Note now that it was there,
    // so that `onEmptied` can take it off the record.
    if (isReplying && !hadMessages && chat.get()?.record.trail.length)
      hadMessages = findTranscript(site) !== undefined;
    read();
  });
  return { finished, refresh: () => read(), noteEdit };
}
