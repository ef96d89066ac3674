export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

const POLL_MS = 25;

/**
 * Resolves with the first truthy result of `probe`, or with undefined after `ms` or once `signal` aborts.
 * For states that no event announces.
 */
export async function waitFor<T>(
  probe: () => T,
  ms: number,
  signal?: AbortSignal,
): Promise<NonNullable<T> | undefined> {
  const deadline = performance.now() + ms;
  for (;;) {
    const result = probe();
    if (signal?.aborted) return undefined;
    if (result) return result;
    if (performance.now() >= deadline) return undefined;
    await sleep(POLL_MS);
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
