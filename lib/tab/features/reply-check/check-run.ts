import type { ChatRecord, SentState } from '@/lib/protocol/chat-state';
import { hashMessage } from '@/lib/protocol/message-hash';
import { recogniser } from '@/lib/protocol/recognise';
import type { Exchange } from '@/lib/protocol/reconcile';
import { followTrail, isUnderSis, sentAt, type Turn } from '@/lib/protocol/reply-check/turns';
import { send } from '@/lib/shared/messages/channel';
import { requestCheck } from '@/lib/shared/messages/reply-check';
import { retry } from '@/lib/shared/wait';

/**
 * Checks the replies of a run that have no check yet, and the newest if it has been regenerated.
 * Returns `known` itself when there was nothing to do.
 */
export async function checkRun(
  known: Turn[],
  run: Exchange[],
  record: ChatRecord,
  isChecked: boolean,
): Promise<Turn[]> {
  const turns = followTrail(known, record);
  const { usesInstructions } = record;
  // A chat that was booted by hand is recognised only by its mode. Keep checking it after it returns to
  // Default.
  const wasUnderSis = known.some(({ review, usesInstructions }) => review && !usesInstructions);
  const isUnder = (sent: SentState): boolean => usesInstructions ?? isUnderSis(sent);
  for (const [back, exchange] of run.toReversed().entries()) {
    const { message, readReply } = exchange;
    const entry = record.trail.at(-1 - back);
    const index = turns.length - 1 - back;
    const turn = turns[index];
    const sent = sentAt(record, back);
    if (!sent || !entry || turn?.hash !== entry.hash || !recogniser(exchange)(entry)) break;
    const isDue = back === 0 ? wasUnderSis || isUnder(sent) : isUnder(sent) && !turn.review;
    if (!readReply || !isDue || exchange.isTranslated) continue;

    const reply = readReply();
    const replyHash = hashMessage(reply);
    const wasSkipped = isChecked && turn.review?.check === 'off';
    if (replyHash === turn.replyHash && !wasSkipped) continue;
    const overlay = sent.mayBeGated ? undefined : sent.overlay;
    const checked = await retry(() =>
      send(requestCheck, { message, reply, mode: sent.mode, overlay, isChecked }),
    );
    turns[index] = { ...turn, replyHash, ...checked, ...(usesInstructions && { usesInstructions }) };
  }
  const isSame = turns.length === known.length && turns.every((turn, index) => turn === known[index]);
  return isSame || !(wasUnderSis || turns.some(({ review }) => review)) ? known : turns;
}
