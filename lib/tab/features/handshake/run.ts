import { duePending } from '@/lib/protocol/plan';
import { reportFault } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { sleep, waitFor } from '@/lib/shared/wait';
import { leanOffers } from '@/lib/tab/chat/lean-offers';
import { SHORT_MS } from '@/lib/tab/draft/delays';
import { isSameText, readDraft, select } from '@/lib/tab/draft/draft';
import { replaceDraft } from '@/lib/tab/draft/draft-start';
import { typeText } from '@/lib/tab/draft/editing';
import { frontOf, wordsOf } from '@/lib/tab/draft/split-draft';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
import type { Lifetime } from '@/lib/tab/lifetime';
import { copyMessage } from '@/lib/tab/notices';
import { BUTTON } from '@/lib/tab/send/gesture';
import { COMPOSER_MS, runCycle, type Stop } from './cycle';
import { composerOrOffer, giveBack, releaseHeldDraft } from './held-draft';
import type { HandshakeNeeds } from './needs';

/** The extension is going away: there is only time to type the words back. */
function rescue(tab: HandshakeNeeds, words: string): void {
  const { site, view } = tab;
  const editor = view.get().composer?.editor;
  if (!editor) return;
  const draft = readDraft(editor, site);
  const start = frontOf(tab, draft).ownLength;
  if (draft.startsWith(words, start)) return;
  select(editor, site, 0, start);
  typeText(editor, draft.length > start ? `${words}\n\n` : words);
  // If this script is only giving way to another installed copy, storage still works. Release the draft, or
  // this copy would give it back a second time when it next takes over.
  if (readDraft(editor, site).startsWith(words)) void releaseHeldDraft(tab);
}

/**
 * Stores the words in the chat's record, so that a reload cannot lose them, and only then empties the
 * composer.
 */
async function holdDraft(tab: HandshakeNeeds): Promise<string | undefined> {
  const composer = tab.findComposer();
  if (!composer) return undefined;
  const draft = readDraft(composer.editor, tab.site);
  const words = wordsOf(tab, draft);
  const storing = tab.chat.update((record) => ({ ...record, heldDraft: words }));
  const isStored = await Promise.race([storing, sleep(SHORT_MS)]);
  const isUnchanged = readDraft(composer.editor, tab.site) === draft;
  if (isStored && isUnchanged && (await replaceDraft(composer, tab.site, ''))) return words;
  void releaseHeldDraft(tab);
  return undefined;
}

/** Resolves with the reason to stop, if any, once the composer is ready for the held message. */
async function runCycles(
  tab: HandshakeNeeds,
  interruption: () => Stop | undefined,
): Promise<Stop | undefined> {
  const { chat, notices, takeover, preferences } = tab;
  const cancel = { label: t('actionCancel'), run: takeover.cancel };
  let dismiss = (): void => {};
  try {
    // The default mode and overlay are due only until Cycle 1, and here they go with the held message.
    void chat.update((record) => {
      const { lean, reboot } = record.pending;
      return { ...record, pending: { lean, reboot, ...duePending(record, preferences.get().setup) } };
    });
    for (const cycle of [1, 2, 3] as const) {
      dismiss = notices.show({ tone: 'progress', text: t('handshakeProgress', cycle), actions: [cancel] });
      const stop = await runCycle(tab, cycle, interruption);
      if (stop) return stop;
    }
    const isReady = await waitFor(() => interruption() ?? findWritableComposer(tab), COMPOSER_MS);
    // A composer that returns hours later, after a usage limit, must not send by itself.
    return interruption() ?? (isReady ? undefined : { tone: 'info', text: t('handshakeInterrupted') });
  } catch (error) {
    reportFault(error);
    return { tone: 'error', text: t('handshakeFault', reasonOf(error)) };
  } finally {
    dismiss();
  }
}

/** Returns the way to run a handshake. A draft that is still held when it ends is left to `returnHeldDrafts`. */
export function createHandshake(
  tab: HandshakeNeeds,
  restart: () => void,
): (visit: Lifetime) => Promise<void> {
  const { site, chat, notices, takeover, preferences, queue, signal, sends } = tab;
  /** Set while the held words are in no composer. */
  let outOfSight: string | undefined;
  signal.addEventListener('abort', () => outOfSight && rescue(tab, outOfSight));

  async function shakeHands(visit: Lifetime, words: string, cancelled: AbortSignal): Promise<void> {
    let hasId = false;
    function interruption(): Stop | undefined {
      if (!visit.isAlive()) return { tone: 'info', text: t('handshakeLeft') };
      const { key, record } = chat.get() ?? {};
      hasId = key !== undefined;
      const isUnwanted = preferences.get().power !== 'on' || record?.intent !== 'boot' || !record.heldDraft;
      return cancelled.aborted || isUnwanted ? { tone: 'info', text: t('handshakeCancelled') } : undefined;
    }

    let stop = await runCycles(tab, interruption);
    const composer = await composerOrOffer(tab, visit, words);
    if (!composer || !visit.isAlive()) {
      // Only a chat with an id can be reopened. Without one, `returnHeldDrafts` puts the words in the next
      // chat.
      if (hasId && tab.isAlive())
        notices.show({ tone: 'info', text: t('handshakeLeft'), actions: [copyMessage(words)] });
      return;
    }
    // One transaction returns the words and sends them, so that no key can join them in between.
    await queue.run(async (transaction) => {
      if (!visit.isAlive() || !(await giveBack(tab, composer, words)) || !visit.isAlive()) return;
      outOfSight = undefined;
      if (!isSameText(readDraft(composer.editor, site), words))
        stop ??= { tone: 'info', text: t('handshakeTyped') };
      if (stop) notices.show({ ...stop, ...(stop.mayBeTooLong && { actions: leanOffers(tab, restart) }) });
      else await sends.send(transaction, { gesture: BUTTON });
      if (visit.isAlive()) void releaseHeldDraft(tab);
    });
  }

  return async (visit) => {
    const words = await queue.run(
      async (transaction) =>
        (await holdDraft(tab)) ?? void (await sends.send(transaction, { gesture: BUTTON })),
    );
    if (words === undefined) return;
    outOfSight = words;
    try {
      await takeover.during((cancelled) => shakeHands(visit, words, cancelled));
    } finally {
      outOfSight = undefined;
    }
  };
}
