import { readBootReply } from './boot-reply';
import { applyMessage, type ChatRecord, rewind, undoUnanswered, withAllAnswered } from './chat-state';
import type { Vocabulary } from './commands/commands';
import { splitMessage } from './prefix';
import { printOf } from './print';

/** A user's message as the page shows it, and what came back. */
export interface Exchange {
  message: string;
  /** Absent until a reply has begun. A function, because most replies never need reading. */
  readReply?: () => string;
}

export interface Evidence {
  /** An unbroken run that ends at the newest message. Older ones may be unmounted. */
  run: Exchange[];
  /** The newest reply has ended, so what it lacks is missing rather than still to come. */
  isFinished: boolean;
  /** The print of a message whose edit box was open, and which the run may have replaced. */
  edited?: string;
}

interface Overlap {
  length: number;
  runEnd: number;
  trailEnd: number;
}

/** The longest stretch that both share, starting where either starts; the latest one on a tie. */
export function findOverlap(run: string[], trail: string[]): Overlap {
  let best: Overlap = { length: 0, runEnd: 0, trailEnd: trail.length };
  for (let shift = 1 - run.length; shift < trail.length; shift++) {
    const runStart = Math.max(0, -shift);
    const trailStart = Math.max(0, shift);
    let length = 0;
    while (runStart + length < run.length && run[runStart + length] === trail[trailStart + length]) length++;
    if (length > 0 && length >= best.length) {
      best = { length, runEnd: runStart + length, trailEnd: trailStart + length };
    }
  }
  return best;
}

function followMessages(record: ChatRecord, evidence: Evidence, vocabulary: Vocabulary): ChatRecord {
  const trail = record.trail.map(({ print }) => print);
  // A bubble with no reply may be a failed send, so it counts only when we saw it go.
  const run = evidence.run
    .map((exchange) => ({ ...exchange, print: printOf(exchange.message) }))
    .filter(({ print, readReply }) => readReply || trail.includes(print));
  const overlap = findOverlap(
    run.map(({ print }) => print),
    trail,
  );
  const unseen = run.slice(overlap.runEnd);

  let next = record;
  if (unseen.length > 0) {
    // With nothing in common and no edit, the run is newer than the whole trail.
    const editedAt = overlap.length === 0 ? trail.lastIndexOf(evidence.edited ?? '') : -1;
    next = rewind(record, editedAt < 0 ? overlap.trailEnd : editedAt);
    const { pending } = next;
    for (const { message } of unseen) next = applyMessage(next, message, vocabulary);
    // Messages found in the page are older than what the user has asked for since.
    next = { ...next, pending };
  } else if (overlap.length > 0 && overlap.trailEnd < trail.length) {
    return evidence.isFinished ? undoUnanswered(record) : record;
  }
  return run.at(-1)?.readReply ? withAllAnswered(next) : next;
}

function readCycleReplies(record: ChatRecord, { run, isFinished }: Evidence): ChatRecord {
  const replies = { ...record.replies };
  let latest = record.told.cycle + 1;
  for (const exchange of run.toReversed()) {
    const { cycle } = splitMessage(exchange.message).prefix;
    if (!cycle) continue;
    if (cycle >= latest) break;
    latest = cycle;
    if (!exchange.readReply) continue;
    const { acks, partial, mandates, audit } = readBootReply(exchange.readReply());
    const ack = acks.find((candidate) => candidate.cycle === cycle);
    if (ack || partial || isFinished || exchange !== run.at(-1)) {
      replies[cycle] = { acknowledged: Boolean(ack), stance: ack?.stance ?? '', partial, mandates, audit };
    }
  }
  return { ...record, replies };
}

/** Corrects a record by what the page shows: an edit, a branch, a message from elsewhere, a cycle's reply. */
export function reconcile(record: ChatRecord, evidence: Evidence, vocabulary: Vocabulary): ChatRecord {
  return readCycleReplies(followMessages(record, evidence, vocabulary), evidence);
}
