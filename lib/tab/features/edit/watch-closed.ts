import { essenceOf, hashMessage } from '@/lib/protocol/message-hash';
import { splitBubble } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { findTranscript, findUserMessages, readUserMessage } from '@/lib/sites/transcript';
import { SITE_MS } from '@/lib/tab/draft/delays';
import { readDraft } from '@/lib/tab/draft/draft';
import type { EditNeeds } from './needs';
import type { Edit } from './open-edit';

/**
 * For an edit box that closed without a send of ours. Either it was cancelled, or the site sent it in a way
 * that we did not notice. If the words then appear without their prefix, a notice says so.
 */
export function watchClosed(tab: EditNeeds, { composer, original }: Edit): void {
  const { site, notices, view } = tab;
  const words = essenceOf(readDraft(composer.editor, site));
  function check(): void {
    const transcript = findTranscript(site);
    const shown = transcript
      ? findUserMessages(transcript).map((message) => readUserMessage(message, transcript.layout, site))
      : [];
    const newest = shown.at(-1) ?? '';
    const hash = hashMessage(original);
    if (shown.some((message) => hashMessage(message) === hash)) stop();
    else if (newest && essenceOf(newest) === words && splitBubble(newest).wordsStart === 0) {
      stop();
      notices.show({ tone: 'error', text: t('editWentWithout', site.name) });
    }
  }
  const stop = view.subscribe(check);
  setTimeout(stop, SITE_MS);
  check();
}
