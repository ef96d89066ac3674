import { backupLayout } from '@/lib/shared/collected/backup-file';
import { hashText } from '@/lib/shared/collected/compare-text';
import type { Erasure, Item } from '@/lib/shared/collected/item';
import { lastChangeOf } from '@/lib/shared/collected/item-history';
import { layOutFiles } from '@/lib/shared/collected/lay-out-files';
import type { Steps } from '@/lib/shared/collected/steps';
import { fileName, type Kind } from '@/lib/shared/disk-copy/names';
import { hashSettings, reconcileSettings } from '@/lib/shared/disk-copy/settings-offer';
import { recall, remember, type Stamp, type Synced } from '@/lib/shared/storage/disk-memory';
import { updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { loadSettings } from '@/lib/shared/storage/settings';
import { isSameFile, listFiles, removeFile, removeSwapFiles, replaceFile, stampOf } from './folder-files';
import { runInSlices } from './give-way';
import { appendToParts, type NextPart, PART_BYTES, updateParts } from './markdown-parts';
import { type FolderJob, mergeFolder } from './merge-folder';
import { readStore } from './read-store';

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

/** What the files are to hold. */
interface Plan {
  items: Item[];
  erasures: Erasure[];
  parts: NextPart[];
  /** The items that go at the end of Collected.md. */
  missing: Item[];
  /** Undefined if the backup was not read, because it is as we left it. */
  backup?: { settings: unknown; isCurrent(): boolean };
  added: number;
}

type Hashes = Pick<Synced, 'ids' | 'versions'>;

const MOST_UNREAD = 5;

function* hashItems(items: Item[]): Steps<Hashes> {
  const hashes = { ids: new Float64Array(items.length), versions: new Float64Array(items.length) };
  for (const [index, item] of items.entries()) {
    yield;
    hashes.ids[index] = hashText(item.id);
    hashes.versions[index] = hashText(`${item.id} ${lastChangeOf(item)}`);
  }
  return hashes;
}

const holdsAll = (all: Set<number>, some: Float64Array): boolean => some.every((hash) => all.has(hash));

/** If no file has changed and items were only added, nothing need be read. Otherwise the files are merged first. */
async function makePlan(
  job: FolderJob,
  last: Synced | undefined,
  mustRead: boolean,
): Promise<Plan & { seq: number }> {
  const { files, signal } = job;
  const items = await readStore(signal);
  const seq = items.at(-1)?.seq ?? 0;
  const erasures = (await recall('erased')) ?? [];
  const { ids, versions } = await runInSlices(hashItems(items), signal);
  if (
    last &&
    !mustRead &&
    erasures.length === last.erasureCount &&
    holdsAll(new Set(versions), last.versions)
  ) {
    const written = new Set(last.ids);
    const missing = items.filter((_item, index) => !written.has(ids[index] as number));
    const parts = files.markdown.map((content) => ({ content, end: last.end }));
    return { items, erasures, parts, missing, added: 0, seq };
  }
  // If the browser has lost its store, our own unchanged backup holds items that are neither stored nor erased.
  const accountedFor = new Set([...ids, ...erasures.map(({ id }) => hashText(id))]);
  const isBackupKnown =
    last &&
    holdsAll(accountedFor, last.ids) &&
    !files.backup.some(job.isChanged) &&
    !last.stamps[fileName('backup', files.backup.length + 1)];
  const { merged, parts, backup, added } = await mergeFolder(job, items, !isBackupKnown);
  const unread = parts.flatMap(({ damage, problems }) => (damage ? [] : problems)).slice(0, MOST_UNREAD);
  await updateDiskStatus((status) => ({ ...status, unread }));
  const update = await runInSlices(updateParts(parts, merged), signal);
  return { items: [...merged.items.values()], erasures: merged.erasures, ...update, backup, added, seq };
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
async function planSettings({ backup }: Plan) {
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
 * Brings the folder and the store into step. A file is written only if it lacks something, so two computers that
 * share the folder come to rest. Throws `ChangedMeanwhile` rather than write over a change that it has not read.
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
    isChanged: (file: File) => !isSameFile(last?.stamps[file.name], file),
  };
  const isChanged =
    !last || found.some(job.isChanged) || Object.keys(last.stamps).some((name) => !stamps[name]);
  const outcome = { isWritten: false, added: 0 };
  if (isDue || isChanged) {
    const plan = await makePlan(job, last, isChanged || isAsked);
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
