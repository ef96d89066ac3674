import { browser } from 'wxt/browser';

/**
 * Calls `listener` when the value under `key` changes in `storage.local`. Pass a function for a key that can
 * change. Returns a function that stops watching.
 */
export function watchKey(
  key: string | (() => string | undefined),
  listener: (stored: unknown) => void,
): () => void {
  const onChanged = (changes: Record<string, { newValue?: unknown }>): void => {
    const change = changes[(typeof key === 'string' ? key : key()) ?? ''];
    if (change) listener(change.newValue);
  };
  browser.storage.local.onChanged.addListener(onChanged);
  return () => browser.storage.local.onChanged.removeListener(onChanged);
}
