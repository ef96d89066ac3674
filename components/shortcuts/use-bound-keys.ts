import { useEffect, useState } from 'preact/hooks';
import { type BoundKeys, readBoundKeys } from '@/lib/shared/shortcuts/bound-keys';

/** Undefined until known. Chromium announces no change, so they are read again when the user comes back. */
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
