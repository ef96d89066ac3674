import { browser } from 'wxt/browser';
import { watchKey } from './watch-key';

export type Place = 'folder' | 'downloads';

/** What the views show of the copy on disk. Only the worker writes it. */
export interface DiskStatus {
  /** Unset while the copy is off. */
  place?: Place;
  folderName?: string;
  writtenAt?: number;
  /** Something has changed since the last write. */
  isDue?: boolean;
  isLapsed?: boolean;
  /** Why the last write failed, once a few tries in a row have, and since when writes have been failing. */
  failure?: string;
  failingSince?: number;
  /** Trying again would ask the user where to save, or leave another stray file, so it waits for their click. */
  needsUser?: boolean;
  /** A sentence for each file that was set aside or taken in, until the user dismisses them. */
  notes?: string[];
  /** A sentence for each hand-written block that is in Collected.md and was not taken in. */
  unread?: string[];
  /** The hash of another computer's settings, while they are on offer. */
  offer?: number;
}

const KEY = 'diskCopy';

/** Undefined if the copy has never been on. */
export async function loadDiskStatus(): Promise<DiskStatus | undefined> {
  return (await browser.storage.local.get(KEY))[KEY] as DiskStatus | undefined;
}

export function updateDiskStatus(change: (status: DiskStatus) => DiskStatus): Promise<void> {
  return navigator.locks.request(KEY, async () =>
    browser.storage.local.set({ [KEY]: change((await loadDiskStatus()) ?? {}) }),
  );
}

/** Calls `listener` with the status, and after each change. Returns the way to stop. */
export function watchDiskStatus(listener: (status: DiskStatus) => void): () => void {
  const report = (stored: unknown): void => listener(stored ?? {});
  loadDiskStatus().then(report, () => {});
  return watchKey(KEY, report);
}
