import { readBootReply } from './boot-reply';
import { applyMessage, type ChatRecord, rewind, undoUnanswered, withAllAnswered } from './chat-state';
import type { Vocabulary } from './commands/commands';
import { declinesProtocol } from './decline';
import { headOf } from './message-hash';
import { splitBubble } from './prefix';
import {
  type Bubble,
  cycleOf,
  findOverlap,
  isRewordedTail,
  type Overlap,
  recogniser,
  wasTyped,
} from './recognise';

/** A user's message as the page shows it, and what came back. */
export interface Exchange extends Bubble {
  /** Absent until a reply has begun, and empty for an image. A function, because most replies never need reading. */
  readReply?: () => string;
}

export interface Evidence {
  /** An unbroken run that ends at the newest message in the page. Older ones may be unmounted. */
  run: Exchange[];
  /** The newest reply has ended, so what it lacks is missing rather than still to come. */
  isFinished: boolean;
  /** The chat has nothing after the run, mounted or not. */
  isWholeTail?: boolean;
  /** The hash of a message whose edit box was open, and which the run may have replaced. */
  edited?: string;
}

function compare(
  { trail }: ChatRecord,
  shown: Exchange[],
  mayHaveGaps = false,
): { run: Exchange[]; overlap: Overlap } {
  // A bubble with no reply may be a failed send, so it counts only when we saw it go.
  const counted = shown
    .map((exchange) => ({ exchange, isIt: recogniser(exchange) }))
    .filter(({ exchange, isIt }) => exchange.readReply || trail.some(isIt));
  let overlap = findOverlap(counted, trail, ({ isIt }, entry) => isIt(entry));
  // A page does not show what another tab of the chat has sent, so its later messages may stand further on in the trail.
  for (const { isIt } of mayHaveGaps ? counted.slice(overlap.runEnd) : []) {
    const { length, runEnd, trailEnd } = overlap;
    const index = trail.findIndex((entry, at) => at >= trailEnd && isIt(entry));
    if (index < 0) break;
    overlap = { length: length + 1, runEnd: runEnd + 1, trailEnd: index + 1 };
  }
  return { run: counted.map(({ exchange }) => exchange), overlap };
}

/** "Try again" on an earlier reply, like a branch, ends the chat there. Returns the record without what followed. */
export function dropAbandoned(record: ChatRecord, shown: Exchange[]): ChatRecord {
  const { overlap } = compare(record, shown);
  const endsAtKnown = overlap.length > 0 && overlap.runEnd === shown.length;
  return endsAtKnown && !record.trail.at(-1)?.unanswered ? rewind(record, overlap.trailEnd) : record;
}

function followMessages(record: ChatRecord, evidence: Evidence, vocabulary: Vocabulary): ChatRecord {
  const { run, overlap } = compare(record, evidence.run, evidence.edited === undefined);
  const unseen = run.slice(overlap.runEnd);
  const isAnswered = evidence.run.at(-1)?.readReply !== undefined;
  const isAllKnown = unseen.length === 0 && run.length === evidence.run.length;

  // A translated message no longer shows its prefix or commands, so it must not change the record.
  if (!isAllKnown && evidence.edited === undefined && isRewordedTail(evidence.run, record, vocabulary))
    return isAnswered && evidence.isFinished ? withAllAnswered(record) : record;
  if (unseen.some(({ isTranslated }) => isTranslated)) return record;

  let next = record;
  if (unseen.length > 0) {
    // With nothing in common the run is newer than the whole trail, unless it starts at an edited message,
    // or at one that was first read from a cut bubble.
    const head = headOf(unseen[0]?.message ?? '');
    const replacedAt =
      overlap.length === 0
        ? record.trail.findLastIndex((entry) =>
            evidence.edited ? entry.hash === evidence.edited : entry.head === head && (entry.lines ?? 0) > 1,
          )
        : -1;
    next = rewind(record, replacedAt < 0 ? overlap.trailEnd : replacedAt);
    const { pending } = next;
    for (const { message } of unseen) next = applyMessage(next, message, vocabulary);
    // Messages found in the page are older than what the user has asked for since.
    next = { ...next, pending };
  } else if (overlap.length > 0 && overlap.trailEnd < record.trail.length) {
    if (record.trail.at(-1)?.unanswered) return evidence.isFinished ? undoUnanswered(record) : record;
    return evidence.isWholeTail ? dropAbandoned(record, evidence.run) : record;
  }
  return run.at(-1)?.readReply ? withAllAnswered(next) : next;
}

function readCycleReplies(record: ChatRecord, { run, isFinished }: Evidence): ChatRecord {
  const replies = { ...record.replies };
  let latest = record.sent.cycle + 1;
  for (const exchange of run.toReversed()) {
    const cycle = cycleOf(exchange);
    if (!cycle || wasTyped(exchange.message, record)) continue;
    if (cycle >= latest) break;
    latest = cycle;
    const text = exchange.readReply?.();
    if (text === undefined) continue;
    const { acks, partial, mandates, audit } = readBootReply(text);
    const ack = acks.find((candidate) => candidate.cycle === cycle);
    const { words, prefix } = splitBubble(exchange.message);
    const declined = !partial && declinesProtocol(ack ? ack.stance : text, words || prefix.topic);
    // A translator may leave no mark, but it keeps the cycle's number near the start of a line.
    const isReworded =
      !ack?.stance && !partial && !declined && RegExp(`^[^\\d\\n]{2,40}${cycle}(?!\\d)`, 'm').test(text);
    if (isReworded && replies[cycle]?.acknowledged) continue;
    const isOver = isFinished || exchange !== run.at(-1);
    if (ack || partial || declined || (isOver && text.trim() && !exchange.isTranslated)) {
      const stance = ack?.stance ?? '';
      replies[cycle] = {
        acknowledged: Boolean(ack),
        stance,
        partial,
        mandates,
        audit,
        ...(declined && { declined }),
      };
    }
    // A reply that is only an image cannot hold an ACK, so do not report the ACK as missing.
    else if (isOver && !text.trim()) delete replies[cycle];
  }
  return { ...record, replies };
}

/** Corrects a record by what the page shows: an edit, a branch, a message from elsewhere, a cycle's reply. */
export function reconcile(record: ChatRecord, evidence: Evidence, vocabulary: Vocabulary): ChatRecord {
  return readCycleReplies(followMessages(record, evidence, vocabulary), evidence);
}
