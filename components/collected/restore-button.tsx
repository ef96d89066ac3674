import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { canPickFolder, restoreFromFolder } from '@/lib/pages/collected/disk-place';
import { restoreFiles } from '@/lib/pages/collected/restore-files';
import { t } from '@/lib/shared/i18n';
import { type DiskWork, takenIn } from './use-disk-copy';

/** The caller holds `work` and shows its outcome, because the offer goes once there are items. */
export function RestoreButton({ work }: { work: DiskWork }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);

  function pick(): void {
    if (work.isBusy) return;
    if (!canPickFolder()) picker.current?.click();
    else
      work.start(() =>
        restoreFromFolder().then((added) => (added === undefined ? added : { text: takenIn(added) })),
      );
  }

  function restoreChosen(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    work.start(async () => {
      const { added, problems } = await restoreFiles(files);
      return { text: [takenIn(added), ...problems].join(' '), isError: problems.length > 0 };
    });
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
