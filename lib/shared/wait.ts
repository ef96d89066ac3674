/** Ends early if `signal` aborts. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, signal?.aborted ? 0 : ms);
    signal?.addEventListener('abort', wake);
    function wake(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    }
  });
}

export interface Clock {
  now(): number;
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

export const systemClock: Clock = { now: () => performance.now(), sleep };

export const POLL_MS = 25;

/**
 * Resolves with the first truthy result of `probe`, or with undefined after `ms` or once `signal` aborts.
 * For states that no event announces.
 */
export async function waitFor<T>(
  probe: () => T,
  ms: number,
  signal?: AbortSignal,
  clock: Clock = systemClock,
): Promise<NonNullable<T> | undefined> {
  const deadline = clock.now() + ms;
  for (;;) {
    const result = probe();
    if (signal?.aborted) return undefined;
    if (result) return result;
    if (clock.now() >= deadline) return undefined;
    await clock.sleep(POLL_MS);
  }
}

/** For requests that are safe to repeat: the worker can be stopped just as one arrives. */
export async function retry<T>(request: () => Promise<T>, attemptsLeft: number = 2): Promise<T> {
  try {
    return await request();
  } catch (error) {
    if (attemptsLeft === 0) throw error;
    await sleep(100);
    return retry(request, attemptsLeft - 1);
  }
}
