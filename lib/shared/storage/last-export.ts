import { browser } from 'wxt/browser';
import { watchKey } from './watch-key';

const KEY = 'collectedExportedAt';

export function noteExport(): Promise<void> {
  return browser.storage.local.set({ [KEY]: Date.now() });
}

/** Calls `listener` with the time of the last export, if there was one, and after each. Returns the way to stop. */
export function watchLastExport(listener: (time: number) => void): () => void {
  const report = (time: unknown): void => void (typeof time === 'number' && listener(time));
  browser.storage.local.get(KEY).then(
    (stored) => report(stored[KEY]),
    () => {},
  );
  return watchKey(KEY, report);
}
