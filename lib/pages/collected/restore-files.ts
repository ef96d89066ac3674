import { backupLayout } from '@/lib/shared/collected/backup-file';
import { writeFiles } from '@/lib/shared/collected/export-files';
import { importFile } from '@/lib/shared/collected/import-file';
import type { Item } from '@/lib/shared/collected/item';
import { newItems } from '@/lib/shared/collected/merge-items';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import { type CopyName, readName } from '@/lib/shared/disk-copy/names';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { parseSettings } from '@/lib/shared/storage/settings';

type Named = CopyName & { file: File };

interface Contents {
  items: Item[];
  settings?: unknown;
  /** It stands for all that was written before it. */
  isComplete: boolean;
}

export interface Restored {
  added: number;
  /** A sentence for each file that could not be read. */
  problems: string[];
}

/** The files of one write: the backup, and whatever has been added to the Markdown by hand. */
async function readEdition(files: Named[], problems: string[]): Promise<Contents> {
  const isComplete = files.some(({ kind, part, isWhole }) => kind === 'backup' && part === 1 && isWhole);
  const edition: Contents = { items: [], isComplete };
  for (const { file, kind } of files.toSorted((a, b) => a.kind.localeCompare(b.kind) || a.part - b.part)) {
    try {
      if (file.size === 0) throw new Error(t('diskEmptyFile'));
      const { items, settings } = await readCollectedFile(file);
      edition.items = edition.items.concat(newItems(edition.items, items, Date.now()));
      edition.settings ??= settings;
    } catch (error) {
      problems.push(t('diskUnreadable', file.name, reasonOf(error)));
      if (kind === 'backup') edition.isComplete = false;
    }
  }
  return edition;
}

/** One install's newest whole copy that can be read, with all that it wrote later laid over it. */
async function readSeries(files: Named[], problems: string[]): Promise<Contents[]> {
  const editions: Contents[] = [];
  for (const sameTime of Map.groupBy(files, ({ time }) => time).values()) {
    editions.unshift(await readEdition(sameTime, problems));
    if (editions[0]?.isComplete) break;
  }
  return editions;
}

/** Imports a copy from the files of its folder, where the browser has no handle for one. */
export async function restoreFiles(files: File[]): Promise<Restored> {
  const newestFirst = files
    .flatMap((file) => {
      const name = readName(file.name);
      return name ? [{ ...name, file }] : [];
    })
    .sort((a, b) => b.time.localeCompare(a.time));
  if (newestFirst.length === 0) throw new Error(t('diskNoCopy'));
  const restored: Restored = { added: 0, problems: [] };
  for (const series of Map.groupBy(newestFirst, (name) => name.series).values()) {
    const editions = await readSeries(series, restored.problems);
    const latest = new Map(editions.flatMap(({ items }) => items).map((item) => [item.id, item]));
    const settings = parseSettings(editions.findLast((edition) => edition.settings)?.settings);
    for (const blob of writeFiles([...latest.values()], backupLayout(settings, new Date())))
      restored.added += (await importFile(new File([blob], 'backup.json'), () => {})).added;
  }
  return restored;
}
