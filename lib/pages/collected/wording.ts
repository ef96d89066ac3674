import { t } from '@/lib/shared/i18n';
import type { ImportReport } from './import-file';

const LINES_NAMED = 8;
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const timeText = (time: number): string => times.format(time);

export function countText(count: number): string {
  return count === 1 ? t('collectedCountOne') : t('collectedCount', count.toLocaleString());
}

function linesText(lines: number[]): string {
  const named = lines.slice(0, LINES_NAMED).join(', ');
  return lines.length > LINES_NAMED ? t('collectedAndMore', named, lines.length - LINES_NAMED) : named;
}

export function importText(report: ImportReport): string {
  const { added, skipped, blankBlocks, looseLines, unclosedLines, addedSettings } = report;
  const sentences = [
    t('collectedImportAdded', countText(added)),
    skipped > 0 && t('collectedImportSkipped', countText(skipped)),
    blankBlocks > 0 && t('collectedImportBlank', blankBlocks),
    looseLines.length > 0 && t('collectedImportLoose', linesText(looseLines)),
    unclosedLines.length > 0 && t('collectedImportUnclosed', linesText(unclosedLines)),
    addedSettings && t('collectedImportSettings'),
  ];
  return sentences.filter(Boolean).join(' ');
}
