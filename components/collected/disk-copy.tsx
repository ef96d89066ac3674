import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { canPickFolder, choosePlace, switchOff } from '@/lib/pages/collected/disk-place';
import { timeText } from '@/lib/pages/collected/wording';
import { DOWNLOADS_FOLDER } from '@/lib/shared/disk-copy/names';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { askDiskCopy } from '@/lib/shared/messages/disk-copy';
import type { DiskStatus } from '@/lib/shared/storage/disk-status';
import './disk-copy.css';
import { DiskFailure, DiskNotes, DiskOffer } from './disk-notes';
import { useDiskStatus, useDiskWork } from './use-disk-copy';
import { WorkLine } from './work-line';

export { WorkLine };

const CHECK_EVERY_MS = 3000;

/** Has the worker look at the place and its permission, if the copy is on. What it finds arrives in the status. */
export function checkDiskCopy(): void {
  send(askDiskCopy, 'check').catch(() => {});
}

export function writtenText({ place, folderName = '', writtenAt, isDue }: DiskStatus): string {
  const where = t(place === 'folder' ? 'diskInFolder' : 'diskInDownloads', folderName);
  if (!writtenAt) return t('diskNotWritten', where);
  return `${t('diskWritten', where, timeText(writtenAt))}${isDue ? ` ${t('diskDue')}` : ''}`;
}

/** Looks for changes in the folder while the page is in view, so that an edit shows without a reload. */
function watchFolder(): () => void {
  const check = (): void => void (document.hidden || checkDiskCopy());
  const timer = setInterval(check, CHECK_EVERY_MS);
  addEventListener('focus', check);
  return () => {
    clearInterval(timer);
    removeEventListener('focus', check);
  };
}

/** All that the user should know or decide about the copy. */
export function DiskTrouble(): JSX.Element | null {
  const status = useDiskStatus() ?? {};
  const { place, failure, offer } = status;
  // A write that fails is tried again by the worker, at its own pace.
  const isWatching = place === 'folder' && !failure;
  useEffect(() => void (place && checkDiskCopy()), [place]);
  useEffect(() => (isWatching ? watchFolder() : undefined), [isWatching]);
  if (!place) return null;
  return (
    <>
      <DiskFailure {...status} />
      <DiskNotes {...status} />
      {offer !== undefined && <DiskOffer key={offer} />}
    </>
  );
}

/** Switches the copy on and off. */
export function DiskCopy(): JSX.Element | null {
  const status = useDiskStatus();
  const work = useDiskWork();
  if (!status) return null;
  const { place } = status;
  const offer = canPickFolder() ? t('diskFolderOffer') : t('diskDownloadsOffer', DOWNLOADS_FOLDER);
  const stop = () => switchOff().then(() => ({ text: t('diskSwitchedOff') }));
  return (
    <div class="disk-copy stacked">
      <b>{t('diskTitle')}</b>
      {place && <p>{writtenText(status)}</p>}
      <p class="hint">{place ? t(place === 'folder' ? 'diskFolderNote' : 'diskDownloadsNote') : offer}</p>
      <div class="row">
        {/* One button in both states, so that it keeps the focus. */}
        <button
          type="button"
          class={place ? undefined : 'primary'}
          onClick={() => work.start(place ? stop : choosePlace)}
        >
          {t(place ? 'diskSwitchOff' : 'diskKeep')}
        </button>
        {place && (
          <button
            type="button"
            aria-disabled={work.isBusy}
            onClick={() => work.isBusy || work.start(() => send(askDiskCopy, 'write'))}
          >
            {t('diskWriteNow')}
          </button>
        )}
        {place === 'folder' && (
          <button type="button" onClick={() => work.start(choosePlace)}>
            {t('diskChangeFolder')}
          </button>
        )}
      </div>
      <WorkLine work={work} />
    </div>
  );
}
