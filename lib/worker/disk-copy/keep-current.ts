import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { recall } from '@/lib/shared/storage/disk-memory';
import { type DiskStatus, loadDiskStatus, updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { writeDownloads } from './write-downloads';
import { type Occasion, type WriteOutcome, writeFolder } from './write-folder';

/** The browser stops a worker that has called none of its APIs for 30 seconds. */
const KEEP_AWAKE_MS = 10_000;

let running = new AbortController();
let changes = 0;

/** Runs `work` when no other work on the copy is under way. */
export function inTurn<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const { signal } = running;
  return navigator.locks.request('disk-copy-work', () => {
    const timer = setInterval(() => void browser.runtime.getPlatformInfo(), KEEP_AWAKE_MS);
    return work(signal).finally(() => clearInterval(timer));
  });
}

/** Ends the write that is under way, and those that are waiting. */
export function abandonWrites(): void {
  running.abort();
  running = new AbortController();
}

/** Stored, so that a write which is cut off is made again. Resolves with false if the copy is off. */
export async function markDue(): Promise<boolean> {
  if (!(await loadDiskStatus())?.place) return false;
  await updateDiskStatus((status) => {
    changes++;
    return { ...status, isDue: true };
  });
  return true;
}

function explain(error: unknown): string {
  const name = error instanceof DOMException && error.name;
  if (name === 'NotFoundError') return t('diskFolderGone');
  return name === 'QuotaExceededError' ? t('diskFull') : reasonOf(error);
}

/** Undefined if the grant has lapsed. */
async function writeIfAllowed({ place }: DiskStatus, occasion: Occasion): Promise<WriteOutcome | undefined> {
  if (place === 'downloads')
    return (await browser.permissions.contains({ permissions: ['downloads'] }))
      ? writeDownloads(occasion)
      : undefined;
  const folder = await recall('folder');
  if (!folder) throw new Error(t('diskFolderGone'));
  const isAllowed = async (): Promise<boolean> =>
    (await folder.queryPermission({ mode: 'readwrite' })) === 'granted';
  if (!(await isAllowed())) return undefined;
  // The grant may end in mid-write, when the last of our pages closes.
  return writeFolder(folder, occasion).catch(async (error) =>
    (await isAllowed()) ? Promise.reject(error) : undefined,
  );
}

/** Writes if there is cause, and puts the outcome in the status. Resolves with the number of items taken in. */
export async function keepCurrent(isAsked: boolean, signal: AbortSignal): Promise<number> {
  const changesBefore = changes;
  const status = await loadDiskStatus();
  if (!status?.place || signal.aborted) return 0;
  const report = (change: DiskStatus): Promise<void> =>
    updateDiskStatus((current) => ({
      ...current,
      isLapsed: false,
      failure: undefined,
      ...change,
      ...(changes !== changesBefore && { isDue: true }),
    }));
  try {
    const outcome = await writeIfAllowed(status, {
      isDue: isAsked || Boolean(status.isDue),
      isAsked,
      signal,
    });
    if (!outcome) await report({ isLapsed: true });
    else
      await report({
        isDue: false,
        leftAlone: outcome.leftAlone,
        ...(outcome.isWritten && { writtenAt: Date.now() }),
      });
    return outcome?.added ?? 0;
  } catch (error) {
    if (!signal.aborted) await report({ isDue: true, failure: explain(error) });
    return 0;
  }
}
