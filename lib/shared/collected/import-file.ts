import { t } from '../i18n';
import { reasonOf } from '../reason';
import { mergeItems } from '../storage/collected-items';
import { loadSettings, type Settings, saveSettings } from '../storage/settings';
import { newItems } from './merge-items';
import { mergeSettings, readBackupSettings } from './merge-settings';
import { readCollectedFile } from './read-file';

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
}

/** Imports in this page and not in the worker, because one transaction cannot span several messages. */
export async function importFile(file: File, onProgress: (fraction: number) => void): Promise<ImportReport> {
  const { items, looseLines, unclosedLines, blankBlocks, settings } = await readCollectedFile(file);
  const backupSettings = readBackupSettings(settings);
  const own = await loadSettings();
  const { additions, conflicts } = mergeSettings(own, backupSettings);
  const addedKeys = Object.keys(additions) as (keyof Settings)[];
  // Settings are saved first, because they can be undone if storing the items fails.
  if (addedKeys.length > 0)
    await saveSettings(additions).catch((error) =>
      Promise.reject(new Error(t('collectedStoreFailed', reasonOf(error)))),
    );
  try {
    const added = await mergeItems((stored) => newItems(stored, items, Date.now()), onProgress);
    return {
      added,
      skipped: items.length - added,
      blankBlocks,
      looseLines,
      unclosedLines,
      addedSettings: addedKeys.length > 0,
      conflicts,
      backupSettings,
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
