import type { ChatRecord } from '@/lib/protocol/chat-state';
import { printOf } from '@/lib/protocol/print';
import { recogniser } from '@/lib/protocol/recognise';
import type { Exchange } from '@/lib/protocol/reconcile';
import { followTrail, isUnderSis, type Turn, toldAt } from '@/lib/protocol/reply-check/turns';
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
  // The SIS does not lapse when a chat that was booted by hand goes back to Default.
  const wasUnderSis = known.some(({ review }) => review);
  for (const [back, exchange] of run.toReversed().entries()) {
    const { message, readReply } = exchange;
    const entry = record.trail.at(-1 - back);
    const index = turns.length - 1 - back;
    const turn = turns[index];
    const told = toldAt(record, back);
    if (!told || !entry || turn?.print !== entry.print || !recogniser(exchange)(entry)) break;
    const isDue = back === 0 ? wasUnderSis || isUnderSis(told) : isUnderSis(told) && !turn.review;
    if (!readReply || !isDue || exchange.isTranslated) continue;

    const reply = readReply();
    const replyPrint = printOf(reply);
    const wasSkipped = isChecked && turn.review?.check === 'off';
    if (replyPrint === turn.replyPrint && !wasSkipped) continue;
    const overlay = told.mayBeGated ? undefined : told.overlay;
    const checked = await retry(() =>
      send(requestCheck, { message, reply, mode: told.mode, overlay, isChecked }),
    );
    turns[index] = { ...turn, replyPrint, ...checked };
  }
  const isSame = turns.length === known.length && turns.every((turn, index) => turn === known[index]);
  return isSame || !(wasUnderSis || turns.some(({ review }) => review)) ? known : turns;
}
