import type { Lifetime } from '../lifetime';

/** When a change to the page calls for a look. `later` is once such changes have paused. */
export type Urgency = 'now' | 'later' | 'never';

/** Streaming makes hundreds of mutation batches a second, so the observer is off from the first until the next look. */
const REST_MS = { busy: 400, calm: 60 };
const PAUSE_MS = 400;

/**
 * Calls `look` when the page has changed, and then waits `REST_MS` before calling it again. An idle page
 * costs nothing. Returns a function that skips that wait.
 */
export function watchPage(
  lifetime: Lifetime,
  look: () => 'busy' | 'calm',
  urgencyOf: (change: MutationRecord) => Urgency,
): () => void {
  let putOff: ReturnType<typeof setTimeout> | undefined;
  let restsUntil = 0;
  const observer = new MutationObserver((changes) => {
    let isDue = false;
    for (const change of changes) {
      const urgency = urgencyOf(change);
      if (urgency === 'now') return lookAfterRest();
      isDue ||= urgency === 'later';
    }
    if (!isDue) return;
    clearTimeout(putOff);
    putOff = setTimeout(lookAfterRest, PAUSE_MS);
  });

  function lookAfterRest(): void {
    clearTimeout(putOff);
    observer.disconnect();
    const rest = restsUntil - performance.now();
    if (rest > 0) putOff = setTimeout(lookNow, rest);
    else lookNow();
  }

  function lookNow(): void {
    if (!lifetime.isAlive()) return;
    restsUntil = performance.now() + REST_MS[look()];
    observer.observe(document, { childList: true, subtree: true, characterData: true, attributes: true });
  }

  lifetime.signal.addEventListener('abort', () => observer.disconnect());
  lookNow();
  return () => {
    restsUntil = 0;
    clearTimeout(putOff);
    putOff = setTimeout(lookAfterRest);
  };
}
