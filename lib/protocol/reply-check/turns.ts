import { type ChatRecord, hasProtocol, type SentState } from '../chat-state';
import { DEFAULT_MODE } from '../modes';
import { findOverlap } from '../recognise';
import type { ReplyCheck } from './check-reply';

/** One of a chat's recent messages, with what we made of its reply and none of the reply itself. */
export interface Turn {
  /** The `hashMessage` of the user's message. */
  hash: string;
  /** Counted from the first message that we saw. */
  number: number;
  replyHash?: string;
  /** Our check, under its stored name. Absent where the reply was never read. */
  review?: ReplyCheck;
  /** The length of the answer in words. Version 0.1 stored none. */
  words?: number;
  /** It was checked only because the SIS was taken to be in the user's instructions. */
  usesInstructions?: true;
  /** The user acted on the drift up to here. */
  isSettled?: boolean;
}

const MOST_TURNS = 30;

/** The turns as the record has them: an edit or a branch drops those that it left behind. */
export function followTrail(turns: Turn[], { trail }: ChatRecord): Turn[] {
  const hashes = trail.map(({ hash }) => hash);
  const known = turns.map(({ hash }) => hash);
  const { length, runEnd, trailEnd } = findOverlap(hashes, known);
  const kept = length > 0 ? turns.slice(0, trailEnd) : [];
  const firstNumber = (kept.at(-1)?.number ?? 0) + 1;
  const added = hashes.slice(runEnd).map((hash, index) => ({ hash, number: firstNumber + index }));
  return [...kept, ...added].slice(-MOST_TURNS);
}

/** The cycle, mode and overlay in force when the message `back` places before the newest was answered. */
export function sentAt({ trail, sent }: ChatRecord, back: number): SentState | undefined {
  return back === 0 ? sent : trail.at(-back)?.before;
}

/**
 * Whether the SIS is in force. A chat that the user booted by hand is recognised only by its mode or overlay.
 */
export function isUnderSis(sent: SentState): boolean {
  return hasProtocol(sent) || sent.overlay || sent.mode !== DEFAULT_MODE;
}
