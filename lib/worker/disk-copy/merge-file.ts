import type { FileContents } from '@/lib/shared/collected/file-record';
import type { IncomingItem, Item } from '@/lib/shared/collected/item';
import { findNewItems } from '@/lib/shared/collected/merge-items';
import { mergeSettings, readBackupSettings } from '@/lib/shared/collected/merge-settings';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import { hashText, withoutRetired } from '@/lib/shared/disk-copy/decisions';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { appendItems } from '@/lib/shared/storage/collected-items';
import { readRetired, recall } from '@/lib/shared/storage/disk-memory';
import { loadSettings, type Settings, saveSettings } from '@/lib/shared/storage/settings';
import { giveWay, runInSlices } from './give-way';
import { eachBatch } from './read-store';

const BATCH = 100;

/** Ignores the pause, which no restore brings back. */
export function hashSettings(settings: Partial<Settings>): number {
  return hashText(JSON.stringify({ ...settings, paused: undefined }));
}

/** In batches, unlike an import, so that a Collect can come between them. A repeat adds only what is missing. */
async function takeItems(incoming: IncomingItem[], signal: AbortSignal): Promise<number> {
  const stored: Item[] = [];
  const ids = new Set<string>();
  for await (const batch of eachBatch(signal)) {
    stored.push(...batch);
    for (const { id } of batch) ids.add(id);
  }
  const rewrittenAt = (await recall('markdownWrittenAt')) ?? 0;
  const wanted = await runInSlices(withoutRetired(incoming, await readRetired(), ids, rewrittenAt), signal);
  const items = await runInSlices(findNewItems(stored, wanted, Date.now()), signal);
  for (let start = 0; start < items.length; start += BATCH) {
    await giveWay();
    await appendItems(items.slice(start, start + BATCH));
  }
  return items.length;
}

/** Resolves with the names of the settings that differ from the user's own. */
async function takeSettings(theirs: Partial<Settings>): Promise<string[]> {
  // Our own earlier settings would bring back a mode that has been deleted since.
  if ((await recall('settings'))?.includes(hashSettings(theirs))) return [];
  const { additions, conflicts } = mergeSettings(await loadSettings(), theirs);
  if (Object.keys(additions).length > 0) await saveSettings(additions);
  return conflicts;
}

/** Takes in what a file adds. With a `reason`, the file holds more than that, and must not be replaced. */
export async function mergeFile(
  file: File,
  signal: AbortSignal,
): Promise<{ added: number; reason?: string }> {
  let contents: FileContents;
  let settings: Partial<Settings>;
  try {
    contents = await readCollectedFile(file, (steps) => runInSlices(steps, signal));
    settings = readBackupSettings(contents.settings);
  } catch (error) {
    signal.throwIfAborted();
    return { added: 0, reason: reasonOf(error) };
  }
  const added = await takeItems(contents.items, signal);
  const conflicts = await takeSettings(settings);
  const [looseLine] = contents.looseLines;
  if (looseLine !== undefined) return { added, reason: t('diskLooseText', looseLine) };
  return conflicts.length > 0 ? { added, reason: t('diskOtherSettings', conflicts.join(', ')) } : { added };
}
