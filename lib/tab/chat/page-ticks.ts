import type { Lifetime } from '../lifetime';

/** When a change to the page calls for a look. `later` is once such changes have paused. */
export type Urgency = 'now' | 'later' | 'never';

/** Streaming makes hundreds of mutation batches a second, so the observer is off between looks. */
const REST_MS = { busy: 400, calm: 60 };
const PAUSE_MS = 400;

/** Calls `look` when the page has changed, and at most once per rest. An idle page costs nothing. */
export function watchPage(
  lifetime: Lifetime,
  look: () => 'busy' | 'calm',
  urgencyOf: (change: MutationRecord) => Urgency,
): void {
  let putOff: ReturnType<typeof setTimeout> | undefined;
  let seenBusyAt = Number.NEGATIVE_INFINITY;
  const observer = new MutationObserver((changes) => {
    let isDue = false;
    for (const change of changes) {
      const urgency = urgencyOf(change);
      if (urgency === 'now') return tick();
      isDue ||= urgency === 'later';
    }
    if (!isDue) return;
    clearTimeout(putOff);
    putOff = setTimeout(tick, PAUSE_MS);
  });

  function tick(): void {
    clearTimeout(putOff);
    observer.disconnect();
    // While a reply streams, a change follows each look at once, and a second look would see the same.
    const isJustSeen = performance.now() - seenBusyAt < REST_MS.calm * 2;
    if (lifetime.isAlive()) setTimeout(resume, REST_MS[isJustSeen ? 'busy' : look()]);
  }

  // One more look, because what changed during the rest went unseen.
  function resume(): void {
    if (!lifetime.isAlive()) return;
    if (look() === 'busy') seenBusyAt = performance.now();
    observer.observe(document, { childList: true, subtree: true, characterData: true, attributes: true });
  }

  lifetime.signal.addEventListener('abort', () => observer.disconnect());
  resume();
}
