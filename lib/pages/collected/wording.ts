import type { ImportReport } from '@/lib/shared/collected/import-file';
import { t } from '@/lib/shared/i18n';

const LINES_NAMED = 8;
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const timeText = (time: number): string => times.format(time);

export function countText(count: number): string {
  return count === 1 ? t('collectedCountOne') : t('collectedCount', count.toLocaleString());
}

export function importText({ added, skipped, blankBlocks, looseLines, addedSettings }: ImportReport): string {
  const lines = looseLines.slice(0, LINES_NAMED).join(', ');
  const unnamed = looseLines.length - LINES_NAMED;
  const sentences = [
    t('collectedImportAdded', countText(added)),
    skipped > 0 && t('collectedImportSkipped', countText(skipped)),
    blankBlocks > 0 && t('collectedImportBlank', blankBlocks),
    lines && t('collectedImportLoose', unnamed > 0 ? t('collectedAndMore', lines, unnamed) : lines),
    addedSettings && t('collectedImportSettings'),
  ];
  return sentences.filter(Boolean).join(' ');
}
