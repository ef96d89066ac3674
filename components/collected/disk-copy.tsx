import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { canPickFolder, choosePlace, renewGrant, switchOff } from '@/lib/pages/collected/disk-place';
import { timeText } from '@/lib/pages/collected/wording';
import { DOWNLOADS_FOLDER } from '@/lib/shared/disk-copy/names';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { askDiskCopy } from '@/lib/shared/messages/disk-copy';
import type { DiskStatus } from '@/lib/shared/storage/disk-status';
import './disk-copy.css';
import { type DiskWork, useDiskStatus, useDiskWork } from './use-disk-copy';

/** Has the worker look at the place and its grant, if the copy is on. What it finds arrives in the status. */
export function checkDiskCopy(): void {
  send(askDiskCopy, 'check').catch(() => {});
}

export function writtenText({ place, folderName = '', writtenAt, isDue }: DiskStatus): string {
  const where = t(place === 'folder' ? 'diskInFolder' : 'diskInDownloads', folderName);
  if (!writtenAt) return t('diskNotWritten', where);
  return `${t('diskWritten', where, timeText(writtenAt))}${isDue ? ` ${t('diskDue')}` : ''}`;
}

export function WorkLine({ work: { message } }: { work: DiskWork }): JSX.Element {
  return (
    <p aria-live="polite" class={message?.isError ? 'disk-work error' : 'disk-work'}>
      {message?.text}
    </p>
  );
}

/** Shows while something keeps the copy from being current, with the one click that mends it. */
export function DiskTrouble(): JSX.Element | null {
  const { place, isLapsed, failure, leftAlone = [] } = useDiskStatus() ?? {};
  const work = useDiskWork();
  useEffect(() => void (place && checkDiskCopy()), [place]);
  if (!place || !(isLapsed || failure || leftAlone.length > 0)) return null;
  const [text, label, mend] = isLapsed
    ? [t('diskLapsed'), t('diskRenew'), () => renewGrant(place)]
    : failure
      ? [t('diskFailed', failure), t('collectedTryAgain'), () => send(askDiskCopy, 'write')]
      : [
          leftAlone.map(({ name, reason }) => t('diskLeftAlone', name, reason)).join(' '),
          t('diskSetAside'),
          () => send(askDiskCopy, 'set-aside'),
        ];
  return (
    <div class="disk-trouble">
      <p role="alert">{text}</p>
      {isLapsed && place === 'folder' && <p class="hint">{t('diskLapsedHint')}</p>}
      <button type="button" aria-disabled={work.isBusy} onClick={() => work.isBusy || work.start(mend)}>
        {label}
      </button>
      <WorkLine work={work} />
    </div>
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
