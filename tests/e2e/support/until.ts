import { setTimeout as sleep } from 'node:timers/promises';

/** Polls from Node, so that a wait survives page loads and works in background tabs. */
export async function until<T>(
  what: string,
  read: () => T | Promise<T>,
  timeoutMs = 15_000,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeoutMs;
  let cause: unknown;
  do {
    try {
      const value = await read();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    await sleep(30);
  } while (Date.now() < deadline);
  throw new Error(`Timed out waiting for ${what}`, { cause });
}
