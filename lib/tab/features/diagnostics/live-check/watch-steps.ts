import { hashMessage, headOf } from '@/lib/protocol/message-hash';
import { splitBubble } from '@/lib/protocol/prefix';
import { type Bubble, recogniser } from '@/lib/protocol/recognise';
import { reportFault } from '@/lib/shared/faults';
import type { Observable } from '@/lib/shared/observable';
import { type LiveCheck, type LiveStep, nextLiveStep } from '@/lib/shared/storage/live-check';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { actInChat } from '@/lib/tab/chat/chat-actions';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
import { seenWorking } from '@/lib/tab/seen-working';
import { dryRun } from '../dry-run';
import type { DiagnosticsNeeds } from '../needs';

/** A bubble that the site has cut can be compared only by its opening. */
const isSameBubble = ({ message, isCut }: Bubble, sent: string): boolean =>
  hashMessage(message) === hashMessage(sent) || (Boolean(isCut) && headOf(message) === headOf(sent));

/** Ticks off each step of the live check as the page shows that it worked, or that it did not. */
export function watchLiveSteps(
  tab: DiagnosticsNeeds,
  guesser: Guesser,
  check: Observable<LiveCheck | undefined>,
  update: (change: Partial<LiveCheck>) => void,
): void {
  const { chat, view, transcript, sends } = tab;
  const isOpen = (step: LiveStep): boolean =>
    check.get() !== undefined && check.get()?.results[step] === undefined;
  const note = (step: LiveStep, hasWorked: boolean): void =>
    void (isOpen(step) && update({ results: { [step]: hasWorked } }));
  // The site may load the page again by itself after a first message. That is not the reload that we ask for.
  const atLoad = check.get();
  const isReloadDue = atLoad && nextLiveStep(atLoad) === 'reload';
  let triedFor: number | undefined;
  let sent: string | undefined;

  async function tryComposer(): Promise<void> {
    const { dryRun: result } = await tab.queue.run(() => dryRun(tab, guesser));
    // The check needs the cycles and their ACK, also where the user has chosen a boot without them.
    void actInChat(tab, { type: 'boot' });
    const composer = Boolean(result?.isInserted && result.isRestored && result.isSendOffered !== false);
    update({ dryRun: result, results: { composer } });
  }

  function look(): void {
    const current = chat.get();
    const startedAt = check.get()?.startedAt;
    if (!startedAt || !current?.isLoaded || document.hidden) return;
    const isReady =
      current.route.kind === 'new' && findWritableComposer(tab) && tab.preferences.get().power === 'on';
    if (isOpen('composer') && isReady && triedFor !== startedAt) {
      triedFor = startedAt;
      tryComposer().catch(reportFault);
    }
    if (isOpen('composer') || current.record.sent.cycle === 0) return;

    const reply = current.record.replies[1];
    const seen = seenWorking.get();
    // A reply with no ACK has nothing to fold.
    if (seen.has('bubble-fold') && reply && (!reply.acknowledged || seen.has('reply-fold')))
      note('fold', true);
    if (reply) note('ack', reply.acknowledged);
    if (seen.has('copy')) note('copy', true);
    if (isReloadDue && seen.has('bubble-fold')) note('reload', true);
  }

  sends.onBubble((message) => {
    sent = message;
    if (isOpen('message') && !check.get()?.waitMs) update({ waitMs: Math.round(sends.memory.catchUpMs()) });
  });
  transcript.finished.subscribe((finished) => {
    const newest = finished?.run.at(-1);
    if (!newest || isOpen('composer') || (!sent && chat.get()?.record.trail.length !== 1)) return;
    const hasProtocol = finished?.run.some(({ message }) => splitBubble(message).prefix.cycle === 1) ?? false;
    // The site may have loaded the page again since the message went, and then only the record knows it.
    const isWhole = sent ? isSameBubble(newest, sent) : chat.get()?.record.trail.some(recogniser(newest));
    if (isOpen('message')) note('message', hasProtocol && Boolean(isWhole));
    else if (seenWorking.get().has('edit')) note('edit', hasProtocol && Boolean(isWhole));
    look();
  });
  view.subscribe(look);
  chat.subscribe(look);
  check.subscribe(look);
  seenWorking.subscribe(look);
  addEventListener('visibilitychange', look, { signal: tab.signal });
  look();
}
