import { undoUnanswered } from '@/lib/protocol/chat-state';
import { protocolFor } from '@/lib/protocol/plan';
import { type Cycle, formatPrefix, splitBubble } from '@/lib/protocol/prefix';
import { topicOf } from '@/lib/protocol/topic';
import { t } from '@/lib/shared/i18n';
import { waitFor } from '@/lib/shared/wait';
import { readSiteBanner, readSiteError } from '@/lib/sites/transcript';
import { readDraft } from '@/lib/tab/draft/draft';
import { leftoverLength, putInFront, replaceDraft } from '@/lib/tab/draft/draft-start';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
import type { Notice } from '@/lib/tab/notices';
import { BUTTON } from '@/lib/tab/send/gesture';
import type { HandshakeNeeds } from './needs';

/** Why a handshake stopped, as the user is told. */
export type Stop = Pick<Notice, 'tone' | 'text'>;

/** With no Stop button and no finished reply for this long, none is coming, or none can be read. */
const SILENCE_MS = 20_000;
/** With no Stop and no reply for this long, a returned draft or a new banner means that the site refused. */
const REFUSAL_MS = 2000;
export const COMPOSER_MS = 10_000;

const failure = (text: string): Stop => ({ tone: 'error', text });

async function sendCycle(tab: HandshakeNeeds, cycle: Cycle): Promise<boolean> {
  const { site, preferences, sendPath } = tab;
  const composer = findWritableComposer(tab);
  const cycleLine = formatPrefix({ cycle, handshake: true });
  const record = tab.chat.get()?.record;
  if (!record || !composer || !(await replaceDraft(composer, site, cycleLine))) return false;
  const topic = topicOf(record.heldDraft ?? '');
  const protocol = formatPrefix({
    topic,
    protocol: protocolFor(record, preferences.get().setup),
    handshake: true,
  });
  if (cycle === 1 && !(await putInFront(composer, site, `${protocol}\n`))) return false;
  return (await sendPath.courier.deliver(composer, BUTTON)) === 'sent';
}

/** Sends one cycle as a message of its own and waits for its reply. Resolves with the reason to stop, if any. */
export async function runCycle(
  tab: HandshakeNeeds,
  cycle: Cycle,
  interruption: () => Stop | undefined,
): Promise<Stop | undefined> {
  const { site, chat, transcript } = tab;
  const oldBanner = readSiteBanner(site);
  /** A banner alone proves nothing, but one that comes with a failed send is likely its reason. */
  function notSent(): Stop {
    const banner = readSiteBanner(site);
    return failure(
      banner && banner !== oldBanner
        ? t('handshakeSiteError', site.name, banner)
        : t('handshakeNotSent', site.name, cycle),
    );
  }
  const draft = (): string => {
    const composer = tab.findComposer();
    return composer ? readDraft(composer.editor, site) : '';
  };

  await waitFor(() => interruption() ?? findWritableComposer(tab), COMPOSER_MS);
  const early =
    interruption() ?? (draft().trim() ? { tone: 'info' as const, text: t('handshakeTyped') } : undefined);
  if (early) return early;
  const oldError = readSiteError(site);
  const finishedBefore = transcript.finished.get();
  if (!(await tab.hold.during(() => sendCycle(tab, cycle)))) return interruption() ?? notSent();

  let lastBusyAt = performance.now();
  let hasErrorCleared = !oldError;
  const ending = await waitFor((): Stop | 'acknowledged' | undefined => {
    const stop = interruption();
    if (stop) return stop;
    if (tab.findComposer()?.showsStop()) lastBusyAt = performance.now();
    const error = readSiteError(site);
    hasErrorCleared ||= !error;
    if (error && (hasErrorCleared || error !== oldError))
      return failure(t('handshakeSiteError', site.name, error));
    if (chat.get()?.record.sent.cycle !== cycle) return notSent();
    const isQuiet = performance.now() - lastBusyAt > REFUSAL_MS;
    const isRefused = leftoverLength(draft()) > 0 || readSiteBanner(site) !== oldBanner;
    if (isQuiet && isRefused && chat.get()?.record.trail.at(-1)?.unanswered) return notSent();

    const finished = transcript.finished.get();
    const isOurs =
      finished !== finishedBefore && splitBubble(finished?.run.at(-1)?.message ?? '').prefix.cycle === cycle;
    if (!isOurs && performance.now() - lastBusyAt < SILENCE_MS) return undefined;
    const reply = chat.get()?.record.replies[cycle];
    if (reply?.partial) return failure(t('handshakePartial'));
    if (reply?.declined) return failure(t('handshakeDeclined'));
    if (reply?.acknowledged) return 'acknowledged';
    return leftoverLength(draft()) > 0 ? notSent() : failure(t('handshakeNoAck', cycle));
  }, Number.POSITIVE_INFINITY);
  if (ending === 'acknowledged') return undefined;

  // A refused message comes back to the composer, with or just after the error.
  if (ending?.tone === 'error' && (await waitFor(() => leftoverLength(draft()), 300)))
    void chat.update(undoUnanswered);
  return ending;
}
