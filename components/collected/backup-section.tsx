import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import { Backup } from './backup';
import { DiskTrouble } from './disk-copy';

/** For Options, under its own heading. */
export function BackupSection(): JSX.Element {
  return (
    <>
      <DiskTrouble />
      <Backup />
      <p>
        <a href="/collected.html" target="_blank" rel="noopener">
          {t('collectedOpen')}
        </a>
      </p>
    </>
  );
}
