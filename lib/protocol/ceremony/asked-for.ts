import type { ChatRecord } from '../chat-state';
import { readStateCommands, type Vocabulary } from '../commands/commands';
import { splitBubble } from '../prefix';
import { recogniser } from '../recognise';
import type { CeremonyRequest } from './ceremony';

const LONGEST_WORDS = 2000;

export function wasEverReporting({ told, trail }: ChatRecord): boolean {
  return told.overlay || trail.some(({ before }) => before.overlay);
}

/** The ceremony that was due in the reply to `message`. For a message older than the trail, the chat as a whole decides. */
export function askedFor(
  record: ChatRecord,
  message: string,
  vocabulary: Vocabulary,
): Omit<CeremonyRequest, 'reply'> {
  const { prefix, words } = splitBubble(message);
  const { trail, told } = record;
  const isIt = recogniser({ message });
  const states = trail.flatMap((entry, index) =>
    isIt(entry) ? (trail[index + 1]?.before ?? told).overlay : [],
  );
  const commanded = readStateCommands(words, vocabulary).overlay ?? prefix.overlay;
  return {
    // Words that are cut off or unmounted may have asked anything.
    words: prefix.handshake ? '' : words.slice(0, LONGEST_WORDS) || '…',
    cycle: prefix.cycle,
    overlay: commanded ?? (states.length > 0 ? states.includes(true) : wasEverReporting(record)),
  };
}
