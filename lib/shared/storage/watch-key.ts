import { browser } from 'wxt/browser';
import { sleep } from '../wait';

/**
 * Holds a time while many keys are being removed. The browser copies every removed value to every page that
 * listens, which takes most of the time, so watchers stop listening until then.
 */
export const QUIET_UNTIL = 'quietUntil';

const read = async (key: string): Promise<unknown> => (await browser.storage.local.get(key))[key];

/**
 * Calls `listener` when the value under `key` changes in `storage.local`. Pass a function for a key that can
 * change. Returns a function that stops watching.
 */
export function watchKey(
  key: string | (() => string | undefined),
  listener: (stored: unknown) => void,
): () => void {
  const { onChanged } = browser.storage.local;
  const currentKey = (): string => (typeof key === 'string' ? key : key()) ?? '';
  let isStopped = false;

  async function sitOut(): Promise<void> {
    onChanged.removeListener(onChange);
    try {
      do await sleep(300);
      while (Number(await read(QUIET_UNTIL)) > Date.now());
    } finally {
      if (!isStopped) onChanged.addListener(onChange);
    }
    const name = currentKey();
    const stored = name && (await read(name));
    if (name && name === currentKey() && !isStopped) listener(stored);
  }

  function onChange(changes: Record<string, { newValue?: unknown }>): void {
    const change = changes[currentKey()];
    if (change) listener(change.newValue);
    if (changes[QUIET_UNTIL]?.newValue) sitOut().catch(() => {});
  }
  onChanged.addListener(onChange);
  return () => {
    isStopped = true;
    onChanged.removeListener(onChange);
  };
}
