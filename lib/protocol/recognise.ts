import type { ChatRecord, TrailEntry } from './chat-state';
import { readStateCommands, type Vocabulary } from './commands/commands';
import { countLines, hashMessage, headOf } from './message-hash';
import { type Cycle, hasMarker, splitBubble } from './prefix';

/** A user's message as the page shows it. */
export interface Bubble {
  message: string;
  /** The site shows only its opening. */
  isCut?: boolean;
  /** A translator has left its marks in it. */
  isTranslated?: boolean;
}

export interface Overlap {
  length: number;
  runEnd: number;
  trailEnd: number;
}

/** The longest stretch that both share, starting where either starts; the latest one on a tie. */
export function findOverlap<Shown, Known>(
  run: Shown[],
  trail: Known[],
  isSame: (shown: Shown, known: Known) => boolean = Object.is,
): Overlap {
  let best: Overlap = { length: 0, runEnd: 0, trailEnd: trail.length };
  for (let shift = 1 - run.length; shift < trail.length; shift++) {
    const runStart = Math.max(0, -shift);
    const trailStart = Math.max(0, shift);
    const most = Math.min(run.length - runStart, trail.length - trailStart);
    let length = 0;
    while (length < most && isSame(run[runStart + length] as Shown, trail[trailStart + length] as Known))
      length++;
    if (length > 0 && length >= best.length) {
      best = { length, runEnd: runStart + length, trailEnd: trailStart + length };
    }
  }
  return best;
}

/** Returns a test of whether a trail entry is this bubble's message. A cut bubble is matched by its opening. */
export function recogniser({ message, isCut }: Bubble): (entry: TrailEntry) => boolean {
  const hash = hashMessage(message);
  const split = splitBubble(message);
  const head = isCut || split.isCut ? headOf(message) : undefined;
  return (entry) =>
    entry.hash === hash ||
    (head !== undefined &&
      (entry.head ? entry.head === head : Boolean(split.isCut) && entry.before.cycle === 0));
}

/** A bubble that shows one of our markers or a command has not been reworded. */
function isEvidentlyOriginal(message: string, vocabulary: Vocabulary): boolean {
  const { mode, overlay } = readStateCommands(message, vocabulary);
  return hasMarker(splitBubble(message).prefix) || mode !== undefined || overlay !== undefined;
}

/**
 * Whether the run is a translation of the end of the trail. Some translators leave no marks, so a bubble
 * counts as translated when it stands where a known message stood, has as many lines, and holds no marker or
 * command.
 */
export function isRewordedTail(run: Bubble[], { trail }: ChatRecord, vocabulary: Vocabulary): boolean {
  const pairs = run.toReversed().slice(0, trail.length);
  return (
    pairs.length > 0 &&
    pairs.every((bubble, back) => {
      const entry = trail.at(-1 - back) as TrailEntry;
      const isIt = recogniser(bubble);
      if (isIt(entry) || bubble.isTranslated) return true;
      if (trail.some(isIt) || isEvidentlyOriginal(bubble.message, vocabulary)) return false;
      // A long message may have been cut or rendered, which changes its lines too.
      const lines = countLines(bubble.message);
      return lines === (entry.lines ?? lines) || (lines > 20 && (entry.lines ?? 0) > 20);
    })
  );
}

/** Whether the text is a message whose opening only resembles a prefix. */
export function wasTyped(text: string, { trail }: ChatRecord): boolean {
  return trail.some(({ isTyped, head }) => isTyped && head === headOf(text));
}

/** The cycle that a bubble asks for, where its text shows that. */
export function cycleOf({ message }: Bubble): Cycle | undefined {
  return splitBubble(message).prefix.cycle;
}
