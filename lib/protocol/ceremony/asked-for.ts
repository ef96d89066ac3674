import type { ChatRecord } from '../chat-state';
import { readStateCommands, type Vocabulary } from '../commands/commands';
import { type Cycle, splitBubble } from '../prefix';
import { recogniser } from '../recognise';

/** The boot lines and report that the assistant was asked to put around its answer. */
export interface AskedFor {
  /** The user's words, without our prefix. Empty in a handshake. */
  words: string;
  cycle?: Cycle;
  overlay: boolean;
}

/** Used when the user's words are unknown: the site has unmounted their message, or it was only a file. */
const UNKNOWN_WORDS = '…';

export function wasEverReporting({ sent, trail }: ChatRecord): boolean {
  return sent.overlay || trail.some(({ before }) => before.overlay);
}

/**
 * What was asked for in the reply to `message`. For a message older than the trail, a report counts as asked
 * for if Report has been on at any point in the trail.
 */
export function askedFor(record: ChatRecord, message: string, vocabulary: Vocabulary): AskedFor {
  const { prefix, words } = splitBubble(message);
  const { trail, sent } = record;
  const isIt = recogniser({ message });
  const states = trail.flatMap((entry, index) =>
    isIt(entry) ? (trail[index + 1]?.before ?? sent).overlay : [],
  );
  const commanded = readStateCommands(words, vocabulary).overlay ?? prefix.overlay;
  return {
    words: prefix.handshake ? '' : words || prefix.topic || UNKNOWN_WORDS,
    cycle: prefix.cycle,
    overlay: commanded ?? (states.length > 0 ? states.includes(true) : wasEverReporting(record)),
  };
}
