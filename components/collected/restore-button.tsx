import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { canPickFolder, restoreFromFolder } from '@/lib/pages/collected/disk-place';
import { type Restored, restoreFiles } from '@/lib/pages/collected/restore-files';
import { t } from '@/lib/shared/i18n';
import type { RunMessage } from '../controls/use-run';
import { type DiskWork, takenIn } from './use-disk-copy';

function outcomeOf({ added, addedSettings, problems }: Restored): RunMessage {
  const sentences = [takenIn(added), ...(addedSettings ? [t('diskSettingsRestored')] : []), ...problems];
  return { text: sentences.join(' '), isError: problems.length > 0 };
}

/** The caller holds `work` and shows its outcome, because the offer goes once there are items. */
export function RestoreButton({ work }: { work: DiskWork }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);

  function pick(): void {
    if (work.isBusy) return;
    if (!canPickFolder()) picker.current?.click();
    else work.start(() => restoreFromFolder().then((restored) => restored && outcomeOf(restored)));
  }

  function restoreChosen(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    work.start(() => restoreFiles(files).then(outcomeOf));
  }

  return (
    <>
      <button type="button" aria-disabled={work.isBusy} onClick={pick}>
        {t('diskRestore')}
      </button>
      <input
        ref={picker}
        type="file"
        name="disk-restore"
        hidden
        {...{ webkitdirectory: true }}
        onChange={({ currentTarget }) => restoreChosen(currentTarget)}
      />
    </>
  );
}
