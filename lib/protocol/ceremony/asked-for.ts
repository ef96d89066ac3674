import type { ChatRecord } from '../chat-state';
import { readStateCommands, type Vocabulary } from '../commands/commands';
import { type Cycle, splitBubble } from '../prefix';
import { recogniser } from '../recognise';

/** What the assistant had been told to put around its answer. */
export interface AskedFor {
  /** The user's words, without our prefix. Empty in a handshake. */
  words: string;
  cycle?: Cycle;
  overlay: boolean;
}

/** Stands for words that are unmounted, or in a file. */
const UNKNOWN_WORDS = '…';

export function wasEverReporting({ sent, trail }: ChatRecord): boolean {
  return sent.overlay || trail.some(({ before }) => before.overlay);
}

/** The ceremony that was due in the reply to `message`. For a message older than the trail, the chat as a whole decides. */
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
