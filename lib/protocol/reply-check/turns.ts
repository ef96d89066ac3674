import type { ChatRecord, Told } from '../chat-state';
import { DEFAULT_MODE } from '../modes';
import { findOverlap } from '../recognise';
import type { ReplyCheck } from './check-reply';

/** One of a chat's recent messages, with what we made of its reply and none of the reply itself. */
export interface Turn {
  /** `printOf` the user's message. */
  print: string;
  /** Counted from the first message that we saw. */
  number: number;
  replyPrint?: string;
  /** Our check, under its stored name. Absent where the reply was never read. */
  review?: ReplyCheck;
  /** The length of the answer in words. Version 0.1 stored none. */
  words?: number;
  /** The user acted on the drift up to here. */
  isSettled?: boolean;
}

const MOST_TURNS = 30;

/** The turns as the record has them: an edit or a branch drops those that it left behind. */
export function followTrail(turns: Turn[], { trail }: ChatRecord): Turn[] {
  const prints = trail.map(({ print }) => print);
  const known = turns.map(({ print }) => print);
  const { length, runEnd, trailEnd } = findOverlap(prints, known);
  const kept = length > 0 ? turns.slice(0, trailEnd) : [];
  const firstNumber = (kept.at(-1)?.number ?? 0) + 1;
  const added = prints.slice(runEnd).map((print, index) => ({ print, number: firstNumber + index }));
  return [...kept, ...added].slice(-MOST_TURNS);
}

/** What the assistant had been told when it answered the message `back` places before the newest. */
export function toldAt({ trail, told }: ChatRecord, back: number): Told | undefined {
  return back === 0 ? told : trail.at(-back)?.before;
}

/** A chat that the user booted by hand shows only by its commands. */
export function isUnderSis({ cycle, mode, overlay }: Told): boolean {
  return cycle > 0 || overlay || mode !== DEFAULT_MODE;
}
