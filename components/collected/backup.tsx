import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type ImportReport, importFile, replaceSettings } from '@/lib/pages/collected/import-file';
import { importText, timeText } from '@/lib/pages/collected/wording';
import { type ExportKind, exportFiles } from '@/lib/shared/collected/export-files';
import { type StringKey, t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { noteExport, watchLastExport } from '@/lib/shared/storage/last-export';
import { checkDiskCopy, DiskCopy } from './disk-copy';
import { useDiskStatus } from './use-disk-copy';

interface Status {
  text: string;
  isBusy?: boolean;
  isError?: boolean;
  fraction?: number;
  report?: ImportReport;
}

/** The browser may ask where to save before it reads the file. */
const DOWNLOAD_PATIENCE_MS = 10 * 60_000;

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_PATIENCE_MS);
}

export function LastExport(): JSX.Element {
  const [time, setTime] = useState<number>();
  const isKept = useDiskStatus()?.place !== undefined;
  useEffect(() => watchLastExport(setTime), []);
  return (
    <p class="hint">
      {!isKept && `${t('collectedUninstall')} `}
      {time ? t('collectedLastExport', timeText(time)) : t('collectedNeverExported')}
    </p>
  );
}

/** The copy on disk, export and import. */
export function Backup(): JSX.Element {
  const [status, setStatus] = useState<Status>();
  const picker = useRef<HTMLInputElement>(null);
  const { report, isBusy } = status ?? {};

  function start(busy: StringKey, failed: StringKey, work: () => Promise<Status>): void {
    if (isBusy) return;
    setStatus({ text: t(busy), isBusy: true });
    work().then(setStatus, (error) => setStatus({ text: t(failed, reasonOf(error)), isError: true }));
  }

  const exportAs = (kind: ExportKind) => (): void =>
    start('collectedExporting', 'collectedExportFailed', async () => {
      const files = await exportFiles(kind);
      files.forEach(download);
      // Failing to record the export's date, as on a full disk, must not fail the export.
      await noteExport().catch(() => {});
      return { text: t('collectedExported', files.map(({ name }) => name).join(', ')) };
    });

  function importChosen(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Choosing the same file again must count as a change.
    input.value = '';
    if (!file) return;
    start('collectedImporting', 'collectedImportFailed', async () => {
      const done = await importFile(file, (fraction) =>
        setStatus({ text: t('collectedImporting'), isBusy: true, fraction }),
      );
      // The worker may be stopped, and then has not heard of the import.
      checkDiskCopy();
      return { text: [importText(done), ...done.leftOut].join(' '), report: done };
    });
  }

  const preferBackup =
    ({ backupSettings }: ImportReport) =>
    (): void =>
      start('collectedImporting', 'collectedImportFailed', async () => {
        await replaceSettings(backupSettings);
        return { text: t('collectedSettingsReplaced') };
      });

  return (
    <div class="stacked">
      <DiskCopy />
      <LastExport />
      <div class="row">
        <button type="button" aria-disabled={isBusy} onClick={exportAs('markdown')}>
          {t('collectedExportMarkdown')}
        </button>
        <button type="button" aria-disabled={isBusy} onClick={exportAs('backup')}>
          {t('collectedExportBackup')}
        </button>
        <button type="button" aria-disabled={isBusy} onClick={() => isBusy || picker.current?.click()}>
          {t('collectedImport')}
        </button>
        <input
          ref={picker}
          type="file"
          name="collected-import"
          hidden
          onChange={({ currentTarget }) => importChosen(currentTarget)}
        />
      </div>
      <p
        role="status"
        class={status ? (status.isError ? 'error' : undefined) : 'hint'}
        style={{ overflowWrap: 'anywhere' }}
      >
        {status?.text ?? t('collectedFormats')}
      </p>
      {isBusy && <progress aria-label={status?.text} value={status?.fraction} style={{ width: '100%' }} />}
      {report && report.conflicts.length > 0 && (
        <div class="row">
          <p>{t('collectedImportConflicts', report.conflicts.join(', '))}</p>
          <button type="button" onClick={preferBackup(report)}>
            {t('collectedUseBackups')}
          </button>
        </div>
      )}
    </div>
  );
}
