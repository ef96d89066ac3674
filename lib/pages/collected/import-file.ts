import type { IncomingItem } from '@/lib/shared/collected/item';
import { newItems } from '@/lib/shared/collected/merge-items';
import { mergeSettings } from '@/lib/shared/collected/merge-settings';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { mergeItems } from '@/lib/shared/storage/collected-items';
import { recall } from '@/lib/shared/storage/disk-memory';
import { loadSettings, type Settings, saveSettings } from '@/lib/shared/storage/settings';
import { checkSettings } from './check-settings';

export interface ImportReport {
  added: number;
  /** Items that were here already. */
  skipped: number;
  blankBlocks: number;
  looseLines: number[];
  unclosedLines: number[];
  addedSettings: boolean;
  /** The user's own settings that were kept although the backup's differ. */
  conflicts: string[];
  backupSettings: Partial<Settings>;
  /** A sentence for each of the backup's modes, templates and protocols that Options would refuse. */
  leftOut: string[];
}

/** Importing an erased item brings it back. Under its old id, the copy on disk would erase it again. */
async function withUnerasedIds(items: IncomingItem[]): Promise<IncomingItem[]> {
  const erased = new Set<string | undefined>((await recall('erased'))?.map(({ id }) => id));
  return items.map(function renamed(item): IncomingItem {
    return erased.has(item.id) ? renamed({ ...item, id: `${item.id}+` }) : item;
  });
}

/** Imports in this page and not in the worker, because one transaction cannot span several messages. */
export async function importFile(file: File, onProgress: (fraction: number) => void): Promise<ImportReport> {
  const { items, looseLines, unclosedLines, blankBlocks, settings } = await readCollectedFile(file);
  const [own, incoming] = [await loadSettings(), await withUnerasedIds(items)];
  const { settings: backupSettings, leftOut } = checkSettings(settings, own);
  const { additions, conflicts } = mergeSettings(own, backupSettings);
  const addedKeys = Object.keys(additions) as (keyof Settings)[];
  // Settings are saved first, because they can be undone if storing the items fails.
  if (addedKeys.length > 0)
    await saveSettings(additions).catch((error) =>
      Promise.reject(new Error(t('collectedStoreFailed', reasonOf(error)))),
    );
  try {
    const added = await mergeItems((stored) => newItems(stored, incoming, Date.now()), onProgress);
    return {
      added,
      skipped: items.length - added,
      blankBlocks,
      looseLines,
      unclosedLines,
      addedSettings: addedKeys.length > 0,
      conflicts,
      backupSettings,
      leftOut,
    };
  } catch (error) {
    if (addedKeys.length > 0) await saveSettings(Object.fromEntries(addedKeys.map((key) => [key, own[key]])));
    throw error;
  }
}

/** Lets the backup's settings win over the user's own, once the user has asked for that. */
export async function replaceSettings(backup: Partial<Settings>): Promise<void> {
  await saveSettings(mergeSettings(await loadSettings(), backup).replacements);
}
