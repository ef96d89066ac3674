import { backupLayout } from '@/lib/shared/collected/backup-file';
import { writeFiles } from '@/lib/shared/collected/export-files';
import type { Erasure, Item } from '@/lib/shared/collected/item';
import { readCollectedFile, readFileText } from '@/lib/shared/collected/read-file';
import { runAtOnce } from '@/lib/shared/collected/steps';
import { type CopyName, readName } from '@/lib/shared/disk-copy/names';
import { readDocument } from '@/lib/shared/disk-copy/read-document';
import { startReconciling, takeBackup, takeDocument } from '@/lib/shared/disk-copy/reconcile';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { importFile } from './import-file';

type Named = CopyName & { file: File };

interface Contents {
  items: Item[];
  erasures: Erasure[];
  settings?: unknown;
  /** It stands for all that was written before it. */
  isComplete: boolean;
}

export interface Restored {
  added: number;
  addedSettings: boolean;
  /** A sentence for each thing that was not restored. */
  problems: string[];
}

/** The files of one write: the backup, and whatever has been added or reworded in the Markdown by hand. */
async function readEdition(files: Named[], problems: string[]): Promise<Contents> {
  let isComplete = files.some(({ kind, part, isWhole }) => kind === 'backup' && part === 1 && isWhole);
  let settings: unknown;
  const state = runAtOnce(startReconciling({ items: [] }));
  for (const { file, kind } of files.toSorted((a, b) => a.kind.localeCompare(b.kind) || a.part - b.part)) {
    try {
      if (file.size === 0) throw new Error(t('diskEmptyFile'));
      if (kind === 'backup') {
        const contents = await readCollectedFile(file);
        runAtOnce(takeBackup(state, contents));
        settings ??= contents.settings;
      } else {
        const document = runAtOnce(readDocument(await readFileText(file)));
        if (document.damage) throw new Error(document.damage);
        runAtOnce(takeDocument(state, document, file.lastModified));
        problems.push(...document.problems.map((problem) => `${file.name}: ${problem}`));
      }
    } catch (error) {
      problems.push(t('diskUnreadable', file.name, reasonOf(error)));
      if (kind === 'backup') isComplete = false;
    }
  }
  return { items: [...state.merged.items.values()], erasures: state.merged.erasures, settings, isComplete };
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
  const restored: Restored = { added: 0, addedSettings: false, problems: [] };
  const erased = new Set<string>();
  for (const series of Map.groupBy(newestFirst, (name) => name.series).values()) {
    const editions = await readSeries(series, restored.problems);
    for (const { id } of editions.flatMap(({ erasures }) => erasures)) erased.add(id);
    const latest = new Map(editions.flatMap(({ items }) => items).map((item) => [item.id, item]));
    const items = [...latest.values()].filter(({ id }) => !erased.has(id));
    const settings = editions.findLast((edition) => edition.settings)?.settings;
    for (const blob of writeFiles(items, backupLayout(settings, new Date()))) {
      const { added, addedSettings, leftOut } = await importFile(new File([blob], 'backup.json'), () => {});
      restored.added += added;
      restored.addedSettings ||= addedSettings;
      restored.problems = [...new Set([...restored.problems, ...leftOut])];
    }
  }
  return restored;
}
