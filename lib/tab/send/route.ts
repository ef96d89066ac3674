import type { Phase } from './machine';

/**
 * A gesture that comes while the draft is being held would send it half-made, or twice. The exception is a
 * script's answer to our replay, which is that same send.
 */
export function passesWhileHeld(phase: Phase, isScripted: boolean): boolean {
  return phase === 'replayed' && isScripted;
}
