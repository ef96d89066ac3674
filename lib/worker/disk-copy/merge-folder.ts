import type { Item, StoredItem } from '@/lib/shared/collected/item';
import { LINKS_NOTE } from '@/lib/shared/collected/markdown-file';
import type { Steps } from '@/lib/shared/collected/steps';
import type { MergedItems } from '@/lib/shared/disk-copy/merged-items';
import { kindOfConflictedCopy } from '@/lib/shared/disk-copy/names';
import {
  type Held,
  type Reconciliation,
  type Shown,
  startReconciling,
  takeBackup,
  takeDocument,
} from '@/lib/shared/disk-copy/reconcile';
import { t } from '@/lib/shared/i18n';
import { type ItemUpdate, updateItems } from '@/lib/shared/storage/collected-items';
import { forgetRetired, noteErasures, readRetired, recall, remember } from '@/lib/shared/storage/disk-memory';
import { updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { assertSettled, ChangedMeanwhile, copyAside, type FolderFiles } from './folder-files';
import { giveWay, runInSlices } from './give-way';
import { type MarkdownFile, readBackupFile, readMarkdownFile } from './read-copy';

export interface FolderJob {
  folder: FileSystemDirectoryHandle;
  files: FolderFiles;
  /** Whether a file is not as we left it. */
  isChanged(file: File): boolean;
  /** Makes the next sync read this file again, even if it has not changed. */
  readAgain(file: File): void;
  signal: AbortSignal;
}

export interface ReadPart extends MarkdownFile {
  file: File;
  shown: Shown[];
}

interface ReadBackup {
  settings: unknown;
  /** Whether it holds all items and erasures as they now are, and nothing more. */
  isCurrent(): boolean;
}

export interface FolderMerge {
  merged: MergedItems;
  added: number;
  parts: ReadPart[];
  /** Undefined if it was not read. */
  backup?: ReadBackup;
}

const BATCH = 100;
const MOST_NOTES = 10;

function addNote(note: string): Promise<void> {
  return updateDiskStatus(({ notes = [], ...status }) => ({
    ...status,
    notes: [...new Set([...notes, note])].slice(-MOST_NOTES),
  }));
}

/**
 * Copies a damaged file to another name and notes that for the user. The next write replaces the file itself.
 */
async function setAside({ folder, signal }: FolderJob, file: File, damage: string): Promise<void> {
  await assertSettled(folder, file);
  await addNote(t('diskSetAside', file.name, await copyAside(folder, file, signal), damage));
}

async function mergeBackup(job: FolderJob, state: Reconciliation): Promise<ReadBackup> {
  let covered: (Item | undefined)[] = [];
  let [settings, erasureCount, isWhole]: [unknown, number, boolean] = [undefined, 0, true];
  for (const file of job.files.backup) {
    const contents = await readBackupFile(file, job.signal);
    if (contents.damage) await setAside(job, file, contents.damage);
    covered = covered.concat(await runInSlices(takeBackup(state, contents), job.signal));
    settings ??= contents.settings;
    erasureCount = contents.erased?.length ?? 0;
    isWhole &&= contents.settings !== undefined;
  }
  const { items, erasures } = state.merged;
  const isCurrent = (): boolean =>
    isWhole &&
    erasureCount >= erasures.length &&
    new Set(covered).size === items.size &&
    covered.every((item) => item && items.get(item.id) === item);
  return { settings, isCurrent };
}

async function mergeMarkdown(job: FolderJob, state: Reconciliation, file: File): Promise<ReadPart> {
  const document = await readMarkdownFile(file, job.signal);
  if (document.damage) await setAside(job, file, document.damage);
  else if (!/\S/.test(document.source)) await assertSettled(job.folder, file);
  const shown = await runInSlices(takeDocument(state, document, file.lastModified), job.signal);
  return { ...document, file, shown };
}

/** A file that holds nothing of ours, such as "Collected poems.md", is the user's own and is passed over. */
async function mergeConflictedCopy(job: FolderJob, state: Reconciliation, file: File): Promise<boolean> {
  if (kindOfConflictedCopy(file.name) === 'backup') {
    const contents = await readBackupFile(file, job.signal);
    await runInSlices(takeBackup(state, contents), job.signal);
    return contents.settings !== undefined;
  }
  const document = await readMarkdownFile(file, job.signal);
  if (document.entries.length === 0 && !document.source.includes(LINKS_NOTE)) return false;
  await runInSlices(takeDocument(state, document, file.lastModified, true), job.signal);
  return true;
}

/** New items come first. If the worker stops in between, a wording that has moved to a new id is then not lost. */
function* findUpdates(stored: StoredItem[], { items }: MergedItems): Steps<ItemUpdate[]> {
  const ids = new Set<string>();
  const changes: ItemUpdate[] = [];
  for (const before of stored) {
    yield void ids.add(before.id);
    if (items.get(before.id) !== before) changes.push({ before, after: items.get(before.id) });
  }
  const additions = [...items.values()].filter(({ id }) => !ids.has(id)).map((after) => ({ after }));
  return [...additions, ...changes];
}

/** In batches, unlike an import, so that a Collect can come between them. Resolves with the number of new items. */
async function storeMerged(
  held: Held & { items: StoredItem[] },
  { merged, unrecorded }: Reconciliation,
  signal: AbortSignal,
): Promise<number> {
  const noted = new Set(held.erasures);
  const erasures = merged.erasures.filter((erasure) => !noted.has(erasure));
  if (erasures.length > 0) await noteErasures(erasures);
  await remember({ unrecorded });
  const updates = await runInSlices(findUpdates(held.items, merged), signal);
  for (let start = 0; start < updates.length; start += BATCH) {
    await giveWay();
    if (!(await updateItems(updates.slice(start, start + BATCH)))) throw new ChangedMeanwhile();
  }
  if (held.retired?.length) await forgetRetired();
  return updates.filter(({ before }) => !before).length;
}

/** Takes what the folder's files hold into the store. Each step can be repeated, so the worker may stop at any. */
export async function mergeFolder(
  job: FolderJob,
  items: StoredItem[],
  readsBackup: boolean,
): Promise<FolderMerge> {
  const [erasures, retired, unrecorded] = await Promise.all([
    recall('erased'),
    readRetired(),
    recall('unrecorded'),
  ]);
  const held = { items, erasures, retired, unrecorded };
  const state = await runInSlices(startReconciling(held), job.signal);
  // The backup comes first, because it has the true text of an entry that has since been edited by hand.
  const backup = readsBackup ? await mergeBackup(job, state) : undefined;
  let hasRival = false;
  for (const file of job.files.lookalikes.filter(job.isChanged)) {
    // It is not our file, so a failure to read it must not stop the copy.
    const isCopy = await mergeConflictedCopy(job, state, file).catch(() => void job.readAgain(file));
    if (isCopy) await addNote(t('diskConflictedCopy', file.name));
    hasRival ||= isCopy !== false && kindOfConflictedCopy(file.name) === 'markdown';
  }
  // The sync tool has swapped Collected.md for another, so an edit in it does not follow from those that we saw.
  if (hasRival) state.unrecorded = { ...state.unrecorded, byHand: new Map(), blocks: [] };
  const parts: ReadPart[] = [];
  for (const file of job.files.markdown) parts.push(await mergeMarkdown(job, state, file));
  state.merged.dropDoubledConflicts();
  return { merged: state.merged, added: await storeMerged(held, state, job.signal), parts, backup };
}
