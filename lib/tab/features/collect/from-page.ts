import { itemsOfText } from '@/lib/shared/collected/message-items';
import { type StringKey, t } from '@/lib/shared/i18n';
import type { PageOutcome, PageRequest } from '@/lib/shared/messages/collect-from-page';
import { reasonOf } from '@/lib/shared/reason';
import { findTranscript, showsNewest } from '@/lib/sites/transcript';
import { findPageCeremony } from '@/lib/tab/chat/reply-ceremony';
import type { Notice } from '@/lib/tab/notices';
import { type Capture, markdownOfElements } from './capture';
import { confirmationOf } from './confirm';
import { findReplies, replyAt } from './find-reply';
import type { CollectNeeds } from './needs';
import { type ItemOrigin, readOrigin } from './origin';
import { readSelected, selectedReply } from './read-selected';
import { save } from './save';

type Reading = (Capture & { origin: ItemOrigin }) | { hint: StringKey; offersLatest?: boolean };

async function read(
  tab: CollectNeeds,
  source: PageRequest['source'],
  pointed: EventTarget | null,
): Promise<Reading> {
  const { site, view } = tab;
  const replies = findReplies(site);
  const offersLatest = replies.length > 0;
  if (source === 'selection') {
    const origin = readOrigin(tab, selectedReply(replies)?.question);
    const selected = await readSelected(site);
    return selected.markdown.trim()
      ? { ...selected, origin }
      : { hint: 'collectedNoSelection', offersLatest };
  }
  const transcript = findTranscript(site);
  if (source === 'latest-reply' && transcript && offersLatest) {
    // During a reply, or when scrolled far back, the last finished reply in the page is not the latest one.
    if (view.get().isReplying) return { hint: 'collectedStillReplying' };
    if (!showsNewest(transcript)) return { hint: 'captureScrolledAway' };
  }
  const reply = source === 'latest-reply' ? replies.at(-1) : replyAt(replies, pointed);
  if (!reply) return { hint: offersLatest ? 'collectedNoReplyThere' : 'collectedNoReply', offersLatest };
  if (reply === replies.at(-1) && view.get().isReplying) return { hint: 'collectedStillReplying' };
  const roots = [...reply.parts, ...reply.pictures].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  // Read before the first wait, during which the user may go to another chat.
  const origin = readOrigin(tab, reply.question);
  const ceremony = transcript ? findPageCeremony(tab, reply, transcript.layout) : [];
  const captured = await markdownOfElements(
    roots,
    site,
    ceremony.flatMap(({ elements }) => elements),
  );
  return captured.markdown ? { ...captured, origin } : { hint: 'captureNoText' };
}

/** Collects the selection or a whole reply, and reports the outcome beside the composer. */
export async function takeFromPage(
  tab: CollectNeeds,
  { id, source }: PageRequest,
  pointed: EventTarget | null,
): Promise<PageOutcome> {
  function report(notice: Notice, isStored: boolean = false): PageOutcome {
    tab.notices.show(notice);
    return {
      isStored,
      text: [notice.text, notice.warning].filter(Boolean).join('. '),
      isShown: tab.chat.get() !== undefined,
    };
  }
  const latest = {
    label: t('collectedLatestReply'),
    takesFocus: true,
    run: () => takeFromPage(tab, { id, source: 'latest-reply' }, null),
  };

  try {
    const reading = await read(tab, source, pointed);
    if ('hint' in reading)
      return report({
        tone: 'info',
        text: t(reading.hint),
        actions: reading.offersLatest ? [latest] : undefined,
      });
    const texts = itemsOfText(reading.markdown);
    if (texts.length === 0) return report({ tone: 'info', text: t('collectedBlank') });
    const saved = await save(tab, id, texts, reading.origin);
    const warnings = reading.shortfalls.map((kind) => t(`captureShort${kind}`));
    return report(confirmationOf(tab, { id, warnings, ...saved }), true);
  } catch (error) {
    return report({ tone: 'error', text: t('collectedFailed', reasonOf(error)) });
  }
}
