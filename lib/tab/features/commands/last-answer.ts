import { t } from '@/lib/shared/i18n';
import { findMountedReplies } from '@/lib/sites/exchanges';
import { readBlocks } from '@/lib/sites/reply-blocks';
import { findTranscript, showsNewest } from '@/lib/sites/transcript';
import { findPageCeremony } from '@/lib/tab/chat/reply-ceremony';
import type { CommandsNeeds } from './needs';

/** Where `readBlocks` met a picture, a formula or code that is not all in the page. */
const UNREAD = /\n?\ufffc/g;

export interface LastAnswer {
  text: string;
  /** Some of it could not be read as text. */
  isPartial: boolean;
}

/** The newest reply as Markdown, without its boot lines and report. Throws a reason that can be shown. */
export function readLastAnswer(tab: CommandsNeeds): LastAnswer {
  const transcript = findTranscript(tab.site);
  const reply = transcript && findMountedReplies(transcript).at(-1);
  if (tab.findComposer()?.showsStop()) throw new Error(t('loopStillReplying'));
  if (!transcript || !reply) throw new Error(t('loopNoAnswer'));
  if (!showsNewest(transcript)) throw new Error(t('loopScrolledAway'));
  const leftOut = findPageCeremony(tab, reply, transcript.layout).flatMap(({ elements }) => elements);
  const whole = readBlocks(reply.parts, tab.site)
    .flatMap(({ element, text }) => (leftOut.includes(element) ? [] : text))
    .join('\n\n');
  const text = whole.replace(UNREAD, '');
  if (!text.trim()) throw new Error(t('loopNoAnswer'));
  return { text, isPartial: text !== whole };
}
