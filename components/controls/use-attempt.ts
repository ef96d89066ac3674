import { useCallback, useState } from 'preact/hooks';
import { type RunMessage, useRun } from './use-run';

/** Starts `work` at once, so that it still has the user's gesture. */
export type Attempt = (work: () => Promise<unknown>) => void;

/** A way to run what a control does, and the reason why the last attempt failed. */
export function useAttempt(): [attempt: Attempt, failure: string | undefined, dismiss: () => void] {
  // A new object on each failure forces a redraw, which resets a switch that the browser has already flipped.
  const [failure, setFailure] = useState<RunMessage>();
  const dismiss = useCallback(() => setFailure(undefined), []);
  const run = useRun(setFailure);
  const attempt: Attempt = (work) => run(() => work().then(() => undefined));
  return [attempt, failure?.text, dismiss];
}
