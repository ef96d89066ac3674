import { protocolFor } from '@/lib/protocol/plan';
import { type Cycle, formatPrefix, splitBubble } from '@/lib/protocol/prefix';
import { topicOf } from '@/lib/protocol/topic';
import { t } from '@/lib/shared/i18n';
import { waitFor } from '@/lib/shared/wait';
import { findSiteError } from '@/lib/sites/site-errors';
import { SHORT_MS } from '@/lib/tab/draft/delays';
import { readDraft } from '@/lib/tab/draft/draft';
import { putInFront, replaceDraft } from '@/lib/tab/draft/draft-start';
import type { Transaction } from '@/lib/tab/draft/queue';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
import type { Notice } from '@/lib/tab/notices';
import { BUTTON } from '@/lib/tab/send/gesture';
import type { SendListener } from '@/lib/tab/send/parts';
import type { HandshakeNeeds } from './needs';

/** Why a handshake stopped, in the words of its notice. */
export interface Stop extends Pick<Notice, 'tone' | 'text'> {
  /** The site would not take the message and gave no other reason, so the lean text may help. */
  mayBeTooLong?: boolean;
}

/** With no Stop button and no finished reply for this long, none is coming, or none can be read. */
const SILENCE_MS = 20_000;
export const COMPOSER_MS = 10_000;

const failure = (text: string): Stop => ({ tone: 'error', text });

/** Writes the cycle's message into the empty composer. Returns whether the editor took it. */
async function writeCycle(tab: HandshakeNeeds, cycle: Cycle): Promise<boolean> {
  const { site, preferences } = tab;
  const composer = findWritableComposer(tab);
  const record = tab.chat.get()?.record;
  const cycleLine = formatPrefix({ cycle, handshake: true });
  if (!record || !composer || !(await replaceDraft(composer, site, cycleLine))) return false;
  const topic = topicOf(record.heldDraft ?? '');
  const protocol = protocolFor(record, preferences.get().setup);
  return cycle > 1 || putInFront(composer, site, `${formatPrefix({ topic, protocol, handshake: true })}\n`);
}

/** Sends one cycle as a message of its own and waits for its reply. Resolves with the reason to stop, if any. */
export async function runCycle(
  tab: HandshakeNeeds,
  cycle: Cycle,
  interruption: () => Stop | undefined,
): Promise<Stop | undefined> {
  const { site, chat, transcript, sends } = tab;
  let stop: Stop | undefined;
  const onNews: SendListener = (news, reason) => {
    if (news === 'sent' || news === 'storage-slow') return;
    const text = reason
      ? t('handshakeSiteError', site.name, reason)
      : t('handshakeNotSent', site.name, cycle);
    stop = { ...failure(text), mayBeTooLong: !reason };
  };
  async function sendCycle(transaction: Transaction): Promise<void> {
    const editor = tab.findComposer()?.editor;
    stop = interruption();
    if (editor && readDraft(editor, site).trim()) stop ??= { tone: 'info', text: t('handshakeTyped') };
    if (stop) return;
    if (await writeCycle(tab, cycle))
      await sends.send(transaction, { gesture: BUTTON, isAsItStands: true }, onNews);
    else onNews('refused');
  }

  await waitFor(() => interruption() ?? findWritableComposer(tab), COMPOSER_MS);
  let oldError = findSiteError(site)?.text;
  const finishedBefore = transcript.finished.get();
  await tab.queue.run(sendCycle);

  let lastBusyAt = performance.now();
  const ending = await waitFor((): Stop | 'acknowledged' | { error: string } | undefined => {
    if (interruption() ?? stop) return interruption() ?? stop;
    if (tab.findComposer()?.showsStop()) lastBusyAt = performance.now();
    const error = findSiteError(site)?.text;
    if (!error) oldError = undefined;
    else if (error !== oldError) return { error };

    const finished = transcript.finished.get();
    const isOurs =
      finished !== finishedBefore && splitBubble(finished?.run.at(-1)?.message ?? '').prefix.cycle === cycle;
    if (!isOurs && performance.now() - lastBusyAt < SILENCE_MS) return undefined;
    const reply = chat.get()?.record.replies[cycle];
    if (reply?.partial) return failure(t('handshakePartial'));
    if (reply?.declined) return failure(t('handshakeDeclined'));
    return reply?.acknowledged ? 'acknowledged' : failure(t('handshakeNoAck', cycle));
  }, Number.POSITIVE_INFINITY);
  if (!ending || ending === 'acknowledged') return undefined;
  if (!('error' in ending)) return ending;
  // If it was the send that failed, and not its reply, the site may yet put the cycle's text back in the composer.
  await waitFor(() => stop, SHORT_MS);
  return failure(t('handshakeSiteError', site.name, ending.error));
}
