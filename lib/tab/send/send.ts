// One send, from top to bottom: take, insert, wait, replay, observe, then commit or roll back.
// It reaches the page, the chat and the clock only through `SendParts`.
import { hashMessage, isSameMessage } from '@/lib/protocol/message-hash';
import { hasMarker, splitBubble, splitMessage } from '@/lib/protocol/prefix';
import { waitFor } from '@/lib/shared/wait';
import { BRIEF_MS, LATE_MS, REDRAW_MS, SHORT_MS, SITE_MS } from '../draft/delays';
import type { Transaction } from '../draft/queue';
import type { Lifetime } from '../lifetime';
import { BUTTON, type Gesture } from './gesture';
import { createObserver, type Observed } from './observe';
import type { Result, SendListener, SendOrder, SendParts } from './parts';

export interface MessageSender {
  /** Puts what is due in front of the draft and replays the gesture. Unless the message goes, only the words are left. */
  send(transaction: Transaction, order: SendOrder, report: SendListener): Promise<Result>;
  /** Follows a gesture that is about to reach the site untouched, and records the message if it goes. */
  follow(visit: Lifetime, gesture: Gesture, message: string, report: SendListener): Promise<Observed>;
  /** The site has a gesture, and has yet to show what it made of it. */
  isWatching(): boolean;
  /** The gesture that is being followed will not reach the site after all. */
  stopWatching(): void;
}

export function createSender(parts: SendParts): MessageSender {
  const { clock, queue, composer, chat, memory } = parts;
  const { observe, isWatching, stop } = createObserver(parts);
  const until = <T>(probe: () => T, ms: number, { signal }: Lifetime) => waitFor(probe, ms, signal, clock);
  /** The last message that left. It can still fail, until it is answered or the next one goes. */
  let unanswered: Observed | undefined;

  async function send(transaction: Transaction, order: SendOrder, report: SendListener): Promise<Result> {
    const { gesture, wasHeld } = order;
    const { visit } = transaction;
    const mayQueue = (): boolean => gesture.type === 'key' && composer.queuesOnEnter();
    // When the composer has gone, the notice for `unknown` may hold the only copy of the words.
    const unlessGone = (result: Result): Result => (composer.read() === undefined ? 'unknown' : result);
    function end(result: Result, reason?: string): Result {
      report(result, reason);
      return result;
    }

    // Take. Send may be enabled only a moment after the last keystroke, or the previous reply may still be running.
    stop();
    const taken = composer.read();
    await until(chat.isLoaded, SHORT_MS, transaction);
    const isReady = (): boolean => composer.offersSend() || (!wasHeld && mayQueue());
    const isOffered = (await until(isReady, wasHeld ? SITE_MS : SHORT_MS, transaction)) || mayQueue();
    // Chromium takes half as long again to insert while it is still dispatching the user's key.
    await clock.sleep(0);
    await composer.afterComposition();
    const draft = composer.read();
    if (!transaction.isAlive()) return end('left');
    if (draft === undefined) return end('unknown');
    if (wasHeld && draft !== taken) return end('draft-changed');
    if (!isOffered && composer.showsStop()) return end('replying');
    if (!isOffered) {
      // The site may have something to say, such as a limit.
      void follow(visit, gesture, draft, report);
      composer.replay(gesture, transaction);
      return end('not-offered');
    }
    if (!chat.isLoaded()) report('storage-slow');

    // Insert. If this retries a failed message, that one first comes off the record, so that its prefix is due again.
    chat.undo(unanswered && hasFailed(unanswered) ? unanswered.message : draft);
    unanswered = undefined;
    const { present, words, due } = order.isAsItStands
      ? { present: '', words: draft, due: '' }
      : chat.plan(draft);
    if (!(await composer.replaceStart(present, due))) return end(unlessGone('refused'));
    const message = composer.read() ?? '';
    const isQueued = mayQueue();
    async function rollBack(result: Result, reason?: string): Promise<Result> {
      if (transaction.isAlive()) await composer.removePrefix(due);
      return end(result, reason);
    }

    // Wait. The site's lag starts only once its editor has read the change, which a busy page can put off.
    let isStillOffered: unknown;
    do {
      await clock.sleep(REDRAW_MS);
      await clock.sleep(memory.catchUpMs());
      isStillOffered = isQueued || (await until(composer.offersSend, SHORT_MS, transaction));
    } while (await composer.afterComposition());
    if (!transaction.isAlive()) return end('left');
    if (composer.read() !== message) return rollBack(unlessGone('draft-changed'));
    if (!isStillOffered) return rollBack('send-disabled');

    // Replay and observe. Only the site knows whether a key means Send.
    let isTaken = true;
    const replay = (replayed: Gesture): Promise<Observed> =>
      observe(visit, { message, isKey: replayed.type === 'key' }, () => {
        isTaken = composer.replay(replayed, transaction);
        return isQueued ? BRIEF_MS : isTaken ? SITE_MS : SHORT_MS;
      });
    let seen = await replay(gesture);
    memory.learn(gesture, words, { ...seen, isPrefixed: true });
    if (seen.outcome === 'nothing' && isQueued) return rollBack('replying');
    // A site that took the key may only be slow, and a click as well could send the message twice.
    if (seen.outcome === 'nothing' && !isTaken) {
      if (memory.meaningOf(gesture, words) !== 'sends') return rollBack('key-ignored');
      seen = await replay(BUTTON);
    }

    // Commit, or roll back.
    if (seen.outcome === 'sent') {
      void commit(visit, seen, report, () => memory.note('slowState'));
      return end('sent');
    }
    if (seen.outcome === 'nothing' || seen.outcome === 'unknown') void awaitLateSend(visit, message, report);
    return rollBack(seen.outcome, seen.signs.siteReason());
  }

  /** A slow site may still send what it took. It then empties the composer, along with what was typed since. */
  async function awaitLateSend(visit: Lifetime, message: string, report: SendListener): Promise<void> {
    const seen = await observe(visit, { message, isKey: false, isLate: true }, () => LATE_MS);
    if (seen.outcome !== 'sent') return;
    if (seen.typedSince) void queue.run(() => composer.restore(seen.typedSince));
    report('sent');
    await commit(visit, seen, report);
  }

  async function follow(
    visit: Lifetime,
    gesture: Gesture,
    message: string,
    report: SendListener,
  ): Promise<Observed> {
    const seen = await observe(visit, { message, isKey: gesture.type === 'key' }, () => SITE_MS);
    if (seen.outcome === 'sent') void commit(visit, seen, report);
    return seen;
  }

  const isBack = (message: string): boolean => isSameMessage(composer.read() ?? '', message);

  /** A message that left has failed if, with no reply to it, the site gives it back or shows a new error. */
  function hasFailed({ message, signs }: Observed): boolean {
    return !composer.showsStop() && (isBack(message) || signs.hasNewError()) && !chat.isAnswered(message);
  }

  /** Records a message at once, because a reload may come before its bubble. Then follows it until it is answered. */
  async function commit(
    visit: Lifetime,
    seen: Observed,
    report: SendListener,
    onMiss?: () => void,
  ): Promise<void> {
    const { message, signs } = seen;
    const { prefix, words, wordsStart } = splitMessage(message);
    const isNewest = (): boolean => visit.isAlive() && unanswered === seen;
    unanswered = seen;
    const isRecorded = chat.record(message);
    parts.onSent(message);

    await until(() => !isNewest() || hasFailed(seen) || signs.findBubble(), SITE_MS, visit);
    const bubble = isNewest() ? signs.findBubble() : undefined;
    parts.onBubble(message);
    if (!isNewest() || !isRecorded) return;
    // Where bubbles cannot be read, an empty composer and no error are the only proof there will be.
    if (!bubble && !hasFailed(seen)) return chat.markAnswered();
    if (
      bubble &&
      wordsStart > 0 &&
      (hasMarker(prefix) || hashMessage(bubble) !== hashMessage(message)) &&
      !splitBubble(bubble).wordsStart
    ) {
      // The site sent the draft as it was before the insertion.
      chat.undo(message);
      chat.record(words);
      onMiss?.();
      return report('without-prefix');
    }

    while (!hasFailed(seen)) {
      if (chat.isAnswered(message)) return;
      await chat.nextChange(visit);
      if (!isNewest()) return;
    }
    chat.undo(message);
    // The text comes back with the error or just after it, if at all.
    const hasReturned = await until(() => isBack(message), BRIEF_MS, visit);
    if (hasReturned) await queue.run(() => (isNewest() ? composer.removePrefix() : undefined));
    if (wordsStart > 0 && isNewest()) report(hasReturned ? 'returned' : 'failed', signs.siteReason());
  }

  return { send, follow, isWatching, stopWatching: stop };
}
