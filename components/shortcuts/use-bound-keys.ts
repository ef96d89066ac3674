import { useEffect, useState } from 'preact/hooks';
import { type BoundKeys, readBoundKeys } from '@/lib/shared/shortcuts/bound-keys';

/**
 * The shortcuts' keys; undefined until read. Chromium has no change event, so they are reread on the user's
 * return.
 */
export function useBoundKeys(read: () => Promise<BoundKeys> = readBoundKeys): BoundKeys | undefined {
  const [keys, setKeys] = useState<BoundKeys>();
  useEffect(() => {
    const refresh = (): void => void read().then(setKeys, () => {});
    const mounted = new AbortController();
    window.addEventListener('focus', refresh, { signal: mounted.signal });
    document.addEventListener('visibilitychange', refresh, { signal: mounted.signal });
    refresh();
    return () => mounted.abort();
  }, [read]);
  return keys;
}
