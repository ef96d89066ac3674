import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { choosePlace, renewGrant } from '@/lib/pages/collected/disk-place';
import {
  acceptOffer,
  declineOffer,
  readOffer,
  type SettingsOffer,
} from '@/lib/pages/collected/offered-settings';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { askDiskCopy } from '@/lib/shared/messages/disk-copy';
import { reasonOf } from '@/lib/shared/reason';
import type { DiskStatus } from '@/lib/shared/storage/disk-status';
import { type DiskTask, useDiskWork } from './use-disk-copy';
import { WorkLine } from './work-line';

interface BoxProps {
  sentences: string[];
  hint?: string;
  /** By label. */
  actions?: Record<string, DiskTask>;
  isFailure?: boolean;
}

function NoteBox({ sentences, hint, actions = {}, isFailure }: BoxProps): JSX.Element {
  const work = useDiskWork();
  return (
    <div class={isFailure ? 'disk-trouble' : 'disk-trouble disk-note'}>
      <div role={isFailure ? 'alert' : 'status'} class="disk-sentences">
        {sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
      {hint && <p class="hint">{hint}</p>}
      <div class="row">
        {Object.entries(actions).map(([label, task]) => (
          <button
            key={label}
            type="button"
            aria-disabled={work.isBusy}
            onClick={() => work.isBusy || work.start(task)}
          >
            {label}
          </button>
        ))}
      </div>
      <WorkLine work={work} />
    </div>
  );
}

/** Shows while something keeps the copy from being current, with the click that mends it. */
export function DiskFailure({ place, isLapsed, failure, needsUser }: DiskStatus): JSX.Element | null {
  const isFolder = place === 'folder';
  if (place && isLapsed) {
    const actions = { [t('diskRenew')]: () => renewGrant(place) };
    return (
      <NoteBox
        isFailure
        sentences={[t('diskLapsed')]}
        hint={isFolder ? t('diskLapsedHint') : undefined}
        actions={actions}
      />
    );
  }
  if (!failure) return null;
  const actions = {
    [t('collectedTryAgain')]: () => send(askDiskCopy, 'write'),
    ...(isFolder && { [t('diskOtherFolder')]: choosePlace }),
  };
  const hint = t(needsUser ? 'diskItemsSafe' : 'diskWillRetry');
  return <NoteBox isFailure sentences={[t('diskFailed', failure)]} hint={hint} actions={actions} />;
}

/** What was done with the folder's files, and what in Collected.md could not be taken in. */
export function DiskNotes({ notes = [], unread = [] }: DiskStatus): JSX.Element {
  const actions = { [t('actionDismiss')]: () => send(askDiskCopy, 'dismiss-notes') };
  return (
    <>
      {notes.length > 0 && <NoteBox sentences={notes} actions={actions} />}
      {unread.length > 0 && <NoteBox sentences={[t('diskUnread'), ...unread]} />}
    </>
  );
}

/** Another computer's settings, or those from before a reinstall. */
export function DiskOffer(): JSX.Element | null {
  const [offer, setOffer] = useState<SettingsOffer>();
  useEffect(() => {
    readOffer().then(setOffer, (error) => setOffer({ settings: {}, names: [], leftOut: [reasonOf(error)] }));
  }, []);
  if (!offer) return null;
  const { settings, names, leftOut } = offer;
  const accept = (): Promise<undefined> => acceptOffer(settings).then(() => undefined);
  const canAccept = names.length > 0;
  return (
    <NoteBox
      sentences={[canAccept ? t('diskOffer', names.join(', ')) : t('diskOfferUnusable'), ...leftOut]}
      actions={{
        ...(canAccept && { [t('diskOfferAccept')]: accept }),
        [t('diskOfferDecline')]: declineOffer,
      }}
    />
  );
}
