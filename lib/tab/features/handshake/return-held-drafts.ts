import { reportFault } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { handle, send } from '@/lib/shared/messages/channel';
import { claimHeldDraft, hasHeldDraft } from '@/lib/shared/messages/held-draft';
import { dropTabRecord, keepStrandedDraft } from '@/lib/shared/storage/record-place';
import { retry, sleep, waitFor } from '@/lib/shared/wait';
import { findTranscript, readTail } from '@/lib/sites/transcript';
import { type Lifetime, onEnd } from '@/lib/tab/lifetime';
import { hasGone, mayHaveGone } from './has-gone';
import { composerOrOffer, giveBack, offerToCopy, releaseHeldDraft } from './held-draft';
import type { HandshakeNeeds } from './needs';

export interface HeldDraftRunner {
  /** A draft is held in this chat, or is on its way back. */
  isBusy(): boolean;
  /** Runs `task` as the only one, in any tab, that may touch this chat's held draft. */
  run(task: (visit: Lifetime) => Promise<void>): Promise<void>;
}

/** The site puts its own saved draft in the composer just after mounting it. */
const SAVED_DRAFT_MS = 400;
const TRANSCRIPT_MS = 5000;
const ASK_AGAIN_MS = 1000;

/**
 * Whether the held message is in the chat already. A reload or Back can come after it was sent and before we
 * noticed that.
 */
async function wentAfterAll(tab: HandshakeNeeds, visit: Lifetime, words: string): Promise<boolean> {
  const isShown = (): boolean => {
    const transcript = findTranscript(tab.site);
    const run = transcript ? readTail(transcript, tab.site) : [];
    return hasGone(
      words,
      run.map(({ message }) => message),
    );
  };
  await waitFor(() => tab.transcript.finished.get()?.visit === visit, TRANSCRIPT_MS, visit.signal);
  return isShown();
}

/** Returns each held draft that no handshake is running for: after a reload, a fault, or leaving its chat. */
export function returnHeldDrafts(tab: HandshakeNeeds): HeldDraftRunner {
  const { chat, notices } = tab;
  /**
   * `busyIn` is the visit in which this tab is handling a held draft. `claimedIn` is the visit in which it
   * has made sure that no other tab is.
   */
  let busyIn: Lifetime | undefined;
  let claimedIn: Lifetime | undefined;
  /** A draft held in a chat that cannot be reopened. It is put into the next chat that the user opens. */
  let stranded: string | undefined;
  const held = (): string | undefined => chat.get()?.record.heldDraft;

  /** Waits until the user looks at this tab and no other tab has the draft, or until the draft has gone. */
  async function claim(visit: Lifetime): Promise<void> {
    let dismiss: (() => void) | undefined;
    while (visit.isAlive() && held()) {
      const key = chat.get()?.key;
      if (!document.hidden) {
        if (!key || (await retry(() => send(claimHeldDraft, key)))) claimedIn = visit;
        await chat.reread();
        if (claimedIn === visit || !visit.isAlive()) break;
        dismiss ??= notices.show({ tone: 'progress', text: t('handshakeOtherTab') });
      }
      await (document.hidden
        ? new Promise((resolve) => addEventListener('visibilitychange', resolve, { once: true }))
        : sleep(ASK_AGAIN_MS));
    }
    dismiss?.();
  }

  /** Resolves to false when the draft could only be offered for copying. */
  async function resume(visit: Lifetime): Promise<boolean> {
    await claim(visit);
    const record = visit.isAlive() ? chat.get()?.record : undefined;
    let own = record?.heldDraft;
    if (record && own && mayHaveGone(record) && (await wentAfterAll(tab, visit, own))) own = undefined;
    const words = [own, stranded].filter(Boolean).join('\n\n');
    if (words) {
      if (await composerOrOffer(tab, visit, words)) await sleep(SAVED_DRAFT_MS);
      const composer = await composerOrOffer(tab, visit, words);
      if (!composer || !visit.isAlive()) return false;
      if (!(await tab.queue.run(({ isAlive }) => isAlive() && giveBack(tab, composer, words)))) return false;
      notices.show({ tone: 'info', text: t('handshakeInterrupted') });
    }
    if (!visit.isAlive()) return false;
    if (stranded) void keepStrandedDraft().catch(reportFault);
    stranded = undefined;
    if (held()) await releaseHeldDraft(tab);
    return true;
  }

  function finish(visit: Lifetime): void {
    if (busyIn !== visit) return;
    busyIn = claimedIn = undefined;
    check();
  }

  function check(): void {
    const current = chat.get();
    if (!current?.isLoaded || current.visit === busyIn || !(held() ?? stranded)) return;
    const { visit } = current;
    busyIn = visit;
    resume(visit).then(
      (isBack) => isBack && finish(visit),
      (error) => {
        reportFault(error);
        if (visit.isAlive()) offerToCopy(tab, held() ?? stranded ?? '');
      },
    );
  }

  function strand(words: string | undefined): void {
    if (words && !stranded?.includes(words)) stranded = stranded ? `${stranded}\n\n${words}` : words;
  }

  chat.onVisit((visit) => {
    const stop = chat.subscribe((current) => {
      if (!current?.isLoaded) return;
      stop();
      strand(current.strandedDraft);
      check();
    });
    onEnd(visit, () => {
      stop();
      if (tab.signal.aborted || chat.get()?.key || !held()) return;
      strand(held());
      void keepStrandedDraft(stranded).catch(reportFault);
      dropTabRecord();
    });
  });
  chat.subscribe(check);
  onEnd(
    tab,
    handle(hasHeldDraft, (key) => chat.get()?.key === key && chat.get()?.visit === claimedIn),
  );

  return {
    isBusy: () => chat.get()?.visit === busyIn,
    async run(task) {
      const visit = chat.get()?.visit;
      if (!visit || visit === busyIn) return;
      busyIn = claimedIn = visit;
      await task(visit).catch(reportFault);
      finish(visit);
    },
  };
}
