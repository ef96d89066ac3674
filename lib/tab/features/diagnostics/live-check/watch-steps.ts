import { applyAction } from '@/lib/protocol/chat-state';
import { hashMessage, headOf } from '@/lib/protocol/message-hash';
import { splitBubble, splitMessage } from '@/lib/protocol/prefix';
import type { Bubble } from '@/lib/protocol/recognise';
import { type LiveCheck, type LiveStep, nextLiveStep } from '@/lib/shared/diagnostics/live-check';
import { reportFault } from '@/lib/shared/faults';
import type { Observable } from '@/lib/shared/observable';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { findVisible } from '@/lib/sites/visible';
import { readDraft } from '@/lib/tab/draft/draft';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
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
  const { site, chat, view, transcript, sends } = tab;
  const isOpen = (step: LiveStep): boolean =>
    check.get() !== undefined && check.get()?.results[step] === undefined;
  const note = (step: LiveStep, hasWorked: boolean): void =>
    void (isOpen(step) && update({ results: { [step]: hasWorked } }));
  // The site may load the page again by itself after a first message. That is not the reload that we ask for.
  const isReloadDue = [check.get()].some((current) => current && nextLiveStep(current) === 'reload');
  let triedFor: number | undefined;
  let sent: string | undefined;
  let editedWords: string | undefined;

  async function tryComposer(): Promise<void> {
    const { dryRun: result } = await tab.queue.run(() => dryRun(tab, guesser));
    // The check needs a full boot, whatever the user has chosen for this site.
    void chat.update((record) => applyAction(record, { type: 'boot' }));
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
    const isBubbleFolded = findVisible(document, 'sis-fold') !== undefined;
    // A reply with no ACK has nothing to fold.
    if (isBubbleFolded && reply && (!reply.acknowledged || findVisible(document, 'sis-ceremony')))
      note('fold', true);
    if (reply) note('ack', reply.acknowledged);
    if (isReloadDue && isBubbleFolded) note('reload', true);
    const editBox = isOpen('edit') ? findVisible(document, site.editBox) : undefined;
    const inBox = editBox && readDraft(editBox, site);
    if (inBox && splitMessage(inBox).wordsStart === 0) editedWords = inBox;
  }

  sends.onBubble((message) => {
    sent = message;
    if (isOpen('message') && !check.get()?.waitMs) update({ waitMs: Math.round(sends.memory.catchUpMs()) });
  });
  transcript.finished.subscribe((finished) => {
    const newest = finished?.run.at(-1);
    if (!newest || isOpen('composer')) return;
    const hasProtocol = finished?.run.some(({ message }) => splitBubble(message).prefix.cycle === 1) ?? false;
    if (sent && isOpen('message')) note('message', hasProtocol && isSameBubble(newest, sent));
    else if (isOpen('message') && chat.get()?.record.trail.length === 1 && hasProtocol) note('message', true);
    else if (editedWords !== undefined && !(sent && isSameBubble(newest, sent))) note('edit', hasProtocol);
    look();
  });
  view.subscribe(look);
  chat.subscribe(look);
  check.subscribe(look);
  addEventListener('visibilitychange', look, { signal: tab.signal });
  look();
}
