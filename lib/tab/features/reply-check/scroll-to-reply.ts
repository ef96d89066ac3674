import { printOf } from '@/lib/protocol/print';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import { findTranscript, readReply, readUserMessage } from '@/lib/sites/transcript';
import type { Site } from '@/lib/sites/types';

interface Mounted {
  userMessage: HTMLElement;
  replyParts: HTMLElement[];
}

function findExchanges(site: Site, print: string): Mounted[] {
  const transcript = findTranscript(site);
  if (!transcript) return [];
  const { root, layout } = transcript;
  const exchanges: Mounted[] = [];
  for (const element of root.querySelectorAll<HTMLElement>(`${layout.userMessage}, ${layout.reply}`)) {
    if (element.matches(layout.userMessage)) exchanges.push({ userMessage: element, replyParts: [] });
    else if (element.textContent) exchanges.at(-1)?.replyParts.push(element);
  }
  return exchanges.filter(({ userMessage }) => printOf(readUserMessage(userMessage, layout, site)) === print);
}

/** Returns false when the site has unmounted the reply. */
export function scrollToReply(site: Site, turns: Turn[], number: number): boolean {
  const turn = turns.find((candidate) => candidate.number === number);
  if (!turn) return false;
  // Only the reply tells one "Go on" from another.
  const isRepeated = turns.some((other) => other !== turn && other.print === turn.print);
  const exchange = findExchanges(site, turn.print).findLast(
    ({ replyParts }) => !isRepeated || printOf(readReply(replyParts, site)) === turn.replyPrint,
  );
  const reply = exchange?.replyParts[0];
  if (!reply) return false;
  // At the very top, a long reply's opening would be under the site's header.
  if (reply.offsetHeight < innerHeight / 2) reply.scrollIntoView({ block: 'center' });
  else exchange.userMessage.scrollIntoView({ block: 'start' });
  return true;
}
