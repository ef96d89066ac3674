import { backupLayout } from '@/lib/shared/collected/backup-file';
import { layOutFiles } from '@/lib/shared/collected/lay-out-files';
import { fileName, type Kind } from '@/lib/shared/disk-copy/names';
import { hashSettings, reconcileSettings, type SettingsMemory } from '@/lib/shared/disk-copy/settings-offer';
import { recall, remember, type Stamp } from '@/lib/shared/storage/disk-memory';
import { updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { loadSettings } from '@/lib/shared/storage/settings';
import { isSameFile, listFiles, removeFile, removeSwapFiles, replaceFile, stampOf } from './folder-files';
import { runInSlices } from './give-way';
import { appendToParts, type NextPart, PART_BYTES } from './markdown-parts';
import type { FolderJob } from './merge-folder';
import { type FolderPlan, hashItems, holdsAll, planFolder } from './plan-folder';

export interface Occasion {
  /** The store or the settings have changed. */
  isDue: boolean;
  /** The user has asked for this write. */
  isAsked: boolean;
  signal: AbortSignal;
}

export interface WriteOutcome {
  isWritten: boolean;
  added: number;
}

/** Writes each part that is not already the file of that name, and notes its stamp. */
async function writeParts(
  job: FolderJob,
  kind: Kind,
  contents: Blob[],
  stamps: Record<string, Stamp>,
): Promise<void> {
  for (const [index, content] of contents.entries()) {
    const [name, before] = [fileName(kind, index + 1), job.files[kind][index]];
    if (content !== before)
      stamps[before?.name ?? name] = await replaceFile(job.folder, name, before, content, job.signal);
  }
  for (const surplus of job.files[kind].slice(contents.length).toReversed()) {
    await removeFile(job.folder, surplus);
    delete stamps[surplus.name];
  }
}

/** Notes any offer of another computer's settings, before the backup that holds them can be replaced. */
async function planSettings({ backup }: FolderPlan): Promise<{ next: SettingsMemory; isCurrent: boolean }> {
  const own = await loadSettings();
  const [last = {}, ownHashes = []] = await Promise.all([recall('sharedSettings'), recall('settings')]);
  const found = backup ? backup.settings : last.inBackup;
  const next = reconcileSettings(own, found, last, ownHashes);
  await remember({
    sharedSettings: { ...last, offered: next.offered },
    settings: [...new Set([...ownHashes, hashSettings(own)])],
  });
  await updateDiskStatus((status) => ({
    ...status,
    offer: next.offered ? hashSettings(next.offered) : undefined,
  }));
  return { next, isCurrent: Boolean(found) && hashSettings(found) === hashSettings(next.inBackup) };
}

/**
 * Brings the folder and the store into step. A file is written only if it lacks something, so two computers
 * that share the folder do not keep rewriting it in turn. Throws `ChangedMeanwhile` rather than write over a
 * change that it has not read.
 */
export async function syncFolder(
  folder: FileSystemDirectoryHandle,
  { isDue, isAsked, signal }: Occasion,
  limit: number = PART_BYTES,
): Promise<WriteOutcome> {
  const at = Date.now();
  const [files, last] = [await listFiles(folder), await recall('synced')];
  const found = [...files.backup, ...files.markdown, ...files.lookalikes];
  const stamps = Object.fromEntries(found.map((file) => [file.name, stampOf(file)]));
  const job = {
    folder,
    files,
    signal,
    readAgain: (file: File) => delete stamps[file.name],
    isChanged: (file: File) => !isSameFile(last?.stamps[file.name], file),
  };
  const isChanged =
    !last || found.some(job.isChanged) || Object.keys(last.stamps).some((name) => !stamps[name]);
  const outcome = { isWritten: false, added: 0 };
  if (isDue || isChanged) {
    const plan = await planFolder(job, last, isChanged || isAsked);
    const { items, erasures } = plan;
    const hashes = await runInSlices(hashItems(items), signal);
    const settings = await planSettings(plan);
    const isAsLeft = erasures.length === last?.erasureCount && hashes.ids.length === last.ids.length;
    const hasAllItems =
      plan.backup?.isCurrent() ?? (isAsLeft && holdsAll(new Set(hashes.versions), last.versions));
    if (isAsked || !hasAllItems || !settings.isCurrent) {
      const layout = backupLayout(settings.next.inBackup, new Date(at), erasures);
      await writeParts(job, 'backup', await runInSlices(layOutFiles(items, layout, limit), signal), stamps);
      outcome.isWritten = true;
    }
    await remember({ sharedSettings: settings.next, settings: undefined });
    const parts = await runInSlices(appendToParts(plan.parts, plan.missing, items.length, limit), signal);
    const contents = parts.map(({ content }) => content);
    await writeParts(job, 'markdown', contents, stamps);
    await remember({
      synced: { stamps, end: (parts.at(-1) as NextPart).end, ...hashes, erasureCount: erasures.length },
      written: { seq: plan.seq, settings: settings.next.own as number, at },
      files: undefined,
      ids: undefined,
      markdownWrittenAt: undefined,
    });
    outcome.isWritten ||= contents.some((content, index) => content !== files.markdown[index]);
    outcome.added = plan.added;
  }
  await removeSwapFiles(folder, files.swaps);
  return outcome;
}
