import { useEffect, useState } from 'preact/hooks';
import { countText } from '@/lib/pages/collected/wording';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { type DiskStatus, watchDiskStatus } from '@/lib/shared/storage/disk-status';
import type { RunMessage } from '../controls/use-run';

/** Undefined until it has been read. */
export function useDiskStatus(): DiskStatus | undefined {
  const [status, setStatus] = useState<DiskStatus>();
  useEffect(() => watchDiskStatus(setStatus), []);
  return status;
}

/** Work on the copy ends with something to say, or with the number of items that it took in. */
export type DiskTask = () => Promise<RunMessage | number | undefined>;

export interface DiskWork {
  message?: RunMessage;
  isBusy: boolean;
  /** Starts `work` at once, so that it still has the user's gesture. */
  start(work: DiskTask): void;
}

export const takenIn = (count: number): string => t('diskTakenIn', countText(count));

export function useDiskWork(): DiskWork {
  const [state, setState] = useState<Omit<DiskWork, 'start'>>({ isBusy: false });
  function start(work: DiskTask): void {
    const busy = { isBusy: true, message: { text: t('diskWorking') } };
    const end = (message?: RunMessage): void =>
      setState((current) => (current === busy ? { isBusy: false, message } : current));
    setState(busy);
    work().then(
      (result) => end(typeof result === 'number' ? (result ? { text: takenIn(result) } : undefined) : result),
      (error) => end({ text: reasonOf(error), isError: true }),
    );
  }
  return { ...state, start };
}
