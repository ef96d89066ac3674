import type { Phase } from './machine';

/** What is known when a gesture that no feature took is about to reach the site. */
export interface Situation {
  /** The draft does not yet start with exactly what is due, or the chat's record is still loading. */
  needsPrefix: boolean;
  /** Send is enabled, or is about to be. */
  maySend: boolean;
  /** A reply is under way, and this site may queue a message behind it. */
  mayQueue: boolean;
  /** The key has broken the line in this draft. */
  isBreakingKey: boolean;
}

export function ridesAlong({ needsPrefix, maySend, mayQueue, isBreakingKey }: Situation): boolean {
  return needsPrefix && (maySend || mayQueue) && !isBreakingKey;
}

/**
 * A gesture that comes while the draft is being held would send it half-made, or twice. The exception is a
 * script's answer to our replay, which is that same send.
 */
export function whileHeld(phase: Phase, isScripted: boolean): 'pass' | 'swallow' {
  return phase === 'replayed' && isScripted ? 'pass' : 'swallow';
}
