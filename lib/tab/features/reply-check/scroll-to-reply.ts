import { hashMessage } from '@/lib/protocol/message-hash';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import { findMountedReplies, type MountedReply } from '@/lib/sites/exchanges';
import { findTranscript, readReply, readUserMessage } from '@/lib/sites/transcript';
import type { Site } from '@/lib/sites/types';

function findReplies(site: Site, hash: string): MountedReply[] {
  const transcript = findTranscript(site);
  if (!transcript) return [];
  return findMountedReplies(transcript).filter(
    ({ question }) => question && hashMessage(readUserMessage(question, transcript.layout, site)) === hash,
  );
}

/** Returns false when the site has unmounted the reply. */
export function scrollToReply(site: Site, turns: Turn[], number: number): boolean {
  const turn = turns.find((candidate) => candidate.number === number);
  if (!turn) return false;
  // The user may have sent the same message twice, such as "Go on". Then the reply's hash tells the two
  // apart.
  const isRepeated = turns.some((other) => other !== turn && other.hash === turn.hash);
  const exchange = findReplies(site, turn.hash).findLast(
    ({ parts }) => !isRepeated || hashMessage(readReply(parts, site)) === turn.replyHash,
  );
  const reply = exchange?.parts[0];
  if (!reply) return false;
  // At the very top, a long reply's opening would be under the site's header.
  if (reply.offsetHeight < innerHeight / 2) reply.scrollIntoView({ block: 'center' });
  else exchange.question?.scrollIntoView({ block: 'start' });
  return true;
}
