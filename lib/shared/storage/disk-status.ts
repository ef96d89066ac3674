import { browser } from 'wxt/browser';
import { watchKey } from './watch-key';

export type Place = 'folder' | 'downloads';

export interface LeftAlone {
  name: string;
  reason: string;
}

/** What the views show of the copy on disk. Only the worker writes it. */
export interface DiskStatus {
  /** Unset while the copy is off. */
  place?: Place;
  folderName?: string;
  writtenAt?: number;
  /** Something has changed since the last write. */
  isDue?: boolean;
  isLapsed?: boolean;
  failure?: string;
  leftAlone?: LeftAlone[];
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
