import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { recall } from '@/lib/shared/storage/disk-memory';
import { type DiskStatus, loadDiskStatus, updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { sleep } from '@/lib/shared/wait';
import { ChangedMeanwhile } from './folder-files';
import { type Occasion, syncFolder, type WriteOutcome } from './sync-folder';
import { NeedsUser, writeDownloads } from './write-downloads';

/** The browser stops a worker that has called none of its APIs for 30 seconds. */
const KEEP_AWAKE_MS = 10_000;
/** On Windows an editor, a sync tool or a virus scanner locks a file for a moment. That is not worth a message. */
const QUICK_RETRIES_MS = [200, 800, 2000];
const LOCKED = ['InvalidStateError', 'NoModificationAllowedError', 'NotReadableError'];

export const RETRY_ALARM = 'disk-copy';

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

/**
 * A timer ends with the worker, but an alarm starts it again. One is set for as long as a write is due: every half
 * minute at first, and less often the longer it has been failing.
 */
export async function setRetryAlarm(): Promise<void> {
  const { place, isDue, isLapsed, needsUser, failingSince = Date.now() } = (await loadDiskStatus()) ?? {};
  if (!place || !isDue || isLapsed || needsUser) return void (await browser.alarms.clear(RETRY_ALARM));
  const minutesFailing = (Date.now() - failingSince) / 60_000;
  await browser.alarms.create(RETRY_ALARM, {
    periodInMinutes: Math.min(15, Math.max(0.5, minutesFailing / 4)),
  });
}

/** Stored, so that a write which is cut off is made again. Resolves with false if the copy is off. */
export async function markDue(): Promise<boolean> {
  if (!(await loadDiskStatus())?.place) return false;
  await updateDiskStatus((status) => {
    changes++;
    return { ...status, isDue: true };
  });
  await setRetryAlarm();
  return true;
}

function explain(error: unknown): string {
  if (error instanceof ChangedMeanwhile) return t('diskKeepsChanging');
  const name = error instanceof DOMException ? error.name : '';
  if (name === 'NotFoundError') return t('diskFolderGone');
  if (LOCKED.includes(name)) return t('diskLocked');
  return name === 'QuotaExceededError' ? t('diskFull') : reasonOf(error);
}

/** Undefined if the permission has ended. */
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
  // The permission may end in mid-write, when the last of our pages closes.
  return syncFolder(folder, occasion).catch(async (error) =>
    (await isAllowed()) ? Promise.reject(error) : undefined,
  );
}

/** A download is tried once, because each try may ask the user where to save. */
async function writeWithRetries(status: DiskStatus, occasion: Occasion): Promise<WriteOutcome | undefined> {
  for (const delay of status.place === 'folder' ? QUICK_RETRIES_MS : []) {
    try {
      return await writeIfAllowed(status, occasion);
    } catch (error) {
      if (occasion.signal.aborted || (status.failure && !(error instanceof ChangedMeanwhile))) throw error;
      await sleep(delay, occasion.signal);
    }
  }
  return writeIfAllowed(status, occasion);
}

/** Writes if there is cause, and puts the outcome in the status. Resolves with the number of items taken in. */
export async function keepCurrent(isAsked: boolean, signal: AbortSignal): Promise<number> {
  const changesBefore = changes;
  const status = await loadDiskStatus();
  if (!status?.place || signal.aborted) return 0;
  async function report(change: DiskStatus): Promise<void> {
    await updateDiskStatus(({ failure: _failure, failingSince: _since, needsUser: _needs, ...current }) => ({
      ...current,
      isLapsed: false,
      ...change,
      ...(changes !== changesBefore && { isDue: true }),
    }));
    await setRetryAlarm();
  }
  try {
    const outcome = await writeWithRetries(status, {
      isDue: isAsked || Boolean(status.isDue),
      isAsked,
      signal,
    });
    if (!outcome) await report({ isLapsed: true });
    else await report({ isDue: false, ...(outcome.isWritten && { writtenAt: Date.now() }) });
    return outcome?.added ?? 0;
  } catch (error) {
    const { failingSince = Date.now() } = status;
    if (!signal.aborted)
      await report({
        isDue: true,
        failure: explain(error),
        failingSince,
        needsUser: error instanceof NeedsUser,
      });
    return 0;
  }
}
