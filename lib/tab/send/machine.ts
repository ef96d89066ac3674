import type { Outcome } from './outcome';

/** `holding`: we have taken the gesture. `inserted`: the prefix is in. `replayed`: the site has the gesture. */
export type Phase = 'idle' | 'holding' | 'inserted' | 'replayed' | 'sent' | 'not-sent' | 'unknown';

/** How a send ended. Those that are no `Outcome` are decided by us, and not read from the page. */
export type Result = Outcome | 'key-ignored' | 'send-disabled' | 'draft-changed' | 'refused' | 'not-offered';

export type Step = 'take' | 'insert' | 'replay' | Result;

export function isUnderWay(phase: Phase): boolean {
  return phase === 'holding' || phase === 'inserted' || phase === 'replayed';
}

/** The phase after `step`. A step that is out of turn changes nothing. */
export function advance(phase: Phase, step: Step): Phase {
  if (step === 'take') return isUnderWay(phase) ? phase : 'holding';
  // A feature that writes the whole message itself starts here.
  if (step === 'insert') return phase === 'replayed' ? phase : 'inserted';
  if (step === 'replay') return phase === 'inserted' ? 'replayed' : phase;
  if (!isUnderWay(phase)) return phase;
  // Nothing can have gone before the site had the gesture.
  if (phase !== 'replayed') return 'not-sent';
  if (step === 'sent') return 'sent';
  return step === 'line-break' || step === 'key-ignored' ? 'not-sent' : 'unknown';
}
