import { duePending } from '@/lib/protocol/plan';
import { t } from '@/lib/shared/i18n';
import { sleep } from '@/lib/shared/wait';
import { readDraft, select } from '@/lib/tab/draft/draft';
import { leftoverLength, replaceDraft, wordsOf } from '@/lib/tab/draft/draft-start';
import { typeText } from '@/lib/tab/draft/editing';
import { nextWritableComposer } from '@/lib/tab/draft/writable-composer';
import type { Lifetime } from '@/lib/tab/lifetime';
import { BUTTON } from '@/lib/tab/send/gesture';
import type { SendAttempt } from '@/lib/tab/send/send-path';
import { runCycle, type Stop } from './cycle';
import { giveBack, releaseHeldDraft, storeHeldDraft } from './held-draft';
import type { HandshakeNeeds } from './needs';

const STORAGE_PATIENCE_MS = 600;
/** The site puts its own saved draft in the composer just after mounting it. */
const SAVED_DRAFT_MS = 400;

/** The extension is going away: there is only time to type the words back. */
function rescue({ site, view }: HandshakeNeeds, words: string): void {
  const editor = view.get().composer?.editor;
  if (!editor) return;
  const draft = readDraft(editor, site);
  const start = leftoverLength(draft);
  if (draft.startsWith(words, start)) return;
  select(editor, site, 0, start);
  typeText(editor, draft.length > start ? `${words}\n\n` : words);
}

/** Takes the words out of the composer, but only once they are safe from a reload. */
async function holdDraft(tab: HandshakeNeeds): Promise<string | undefined> {
  const composer = tab.findComposer();
  if (!composer) return undefined;
  const draft = readDraft(composer.editor, tab.site);
  const words = wordsOf(draft);
  const isStored = await Promise.race([storeHeldDraft(tab, words), sleep(STORAGE_PATIENCE_MS)]);
  const isUnchanged = readDraft(composer.editor, tab.site) === draft;
  if (isStored && isUnchanged && (await replaceDraft(composer, tab.site, ''))) return words;
  releaseHeldDraft(tab);
  return undefined;
}

async function shakeHands(tab: HandshakeNeeds): Promise<void> {
  const visit = tab.chat.get()?.visit;
  if (!visit) return;
  const words = await tab.hold.during(() => holdDraft(tab));
  if (words === undefined) await tab.sendPath.rideAlong.send(BUTTON);
  else await tab.takeover.during((cancelled) => runCycles(tab, visit, words, cancelled));
}

async function runCycles(
  tab: HandshakeNeeds,
  visit: Lifetime,
  words: string,
  cancelled: AbortSignal,
): Promise<void> {
  const { chat, notices, takeover, preferences, signal, sendPath } = tab;
  // The default mode and overlay are due only until Cycle 1, and here they go with the held message.
  void chat.update((record) => ({ ...record, pending: duePending(record, preferences.get().setup) }));
  const onEnd = (): void => rescue(tab, words);
  let hasId = false;
  const cancel = { label: t('actionCancel'), run: takeover.cancel };
  const stops = { left: t('handshakeLeft'), cancelled: t('handshakeCancelled') };
  function interruption(): Stop | undefined {
    if (!visit.isAlive()) return { tone: 'info', text: stops.left };
    const { key, record } = chat.get() ?? {};
    hasId = key !== undefined;
    const isUnwanted = preferences.get().power !== 'on' || record?.intent !== 'boot' || !record.heldDraft;
    return cancelled.aborted || isUnwanted ? { tone: 'info', text: stops.cancelled } : undefined;
  }

  signal.addEventListener('abort', onEnd);
  let stop: Stop | undefined;
  let dismiss = (): void => {};
  for (const cycle of [1, 2, 3] as const) {
    dismiss = notices.show({ tone: 'progress', text: t('handshakeProgress', cycle), actions: [cancel] });
    stop = await runCycle(tab, cycle, interruption);
    if (stop) break;
  }
  if (stop) dismiss();
  const hasLeft = (): boolean => !visit.isAlive();
  // The wait can take seconds, in which the user may still cancel or leave.
  const composer = signal.aborted || (hasLeft() && hasId) ? undefined : await nextWritableComposer(tab);
  if (signal.aborted) return;
  stop ??= interruption();
  dismiss();

  if (!composer || (hasLeft() && hasId)) {
    notices.show({ tone: 'info', text: stops.left });
  } else {
    // A chat with no id cannot be gone back to, so its draft follows the user.
    if (hasLeft()) stop = { tone: 'info', text: t('handshakeInterrupted') };
    if (readDraft(composer.editor, tab.site).trim()) stop ??= { tone: 'info', text: t('handshakeTyped') };
    if (await tab.hold.during(() => giveBack(tab, composer, words))) {
      if (stop) notices.show(stop);
      else if (!hasLeft()) await sendPath.rideAlong.send(BUTTON);
      if (!hasLeft()) releaseHeldDraft(tab);
    }
  }
  signal.removeEventListener('abort', onEnd);
}

/** A handshake cannot ask the site what a key means, so for a key never seen to send it asks the user. */
export function begin(tab: HandshakeNeeds, { gesture, meaning }: SendAttempt): void {
  if (meaning === 'sends') {
    void shakeHands(tab);
    return;
  }
  tab.notices.show({
    tone: 'question',
    text: t('handshakeAsk'),
    actions: [
      { label: t('actionStart'), isDefault: true, run: () => shakeHands(tab) },
      { label: t('actionNewLine'), run: () => tab.sendPath.rideAlong.breakLine(gesture) },
    ],
  });
}

/** Returns a draft that was held when the page was reloaded or the chat left. */
export async function resume(tab: HandshakeNeeds, visit: Lifetime, words: string): Promise<void> {
  const { notices } = tab;
  await nextWritableComposer(tab);
  await sleep(SAVED_DRAFT_MS);
  const composer = await nextWritableComposer(tab);
  if (!visit.isAlive() || !(await giveBack(tab, composer, words))) return;
  releaseHeldDraft(tab);
  notices.show({ tone: 'info', text: t('handshakeInterrupted') });
}
