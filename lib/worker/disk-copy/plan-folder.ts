import { hashText } from '@/lib/shared/collected/compare-text';
import type { Erasure, Item } from '@/lib/shared/collected/item';
import { lastChangeOf } from '@/lib/shared/collected/item-history';
import type { Steps } from '@/lib/shared/collected/steps';
import { fileName } from '@/lib/shared/disk-copy/names';
import { recall, type Synced } from '@/lib/shared/storage/disk-memory';
import { updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { runInSlices } from './give-way';
import { type NextPart, updateParts } from './markdown-parts';
import { type FolderJob, mergeFolder } from './merge-folder';
import { readStore } from './read-store';

/** What the files are to hold. */
export interface FolderPlan {
  items: Item[];
  erasures: Erasure[];
  parts: NextPart[];
  /** The items that go at the end of Collected.md. */
  missing: Item[];
  /** Undefined if the backup was not read, because it is as we left it. */
  backup?: { settings: unknown; isCurrent(): boolean };
  added: number;
  /** The key of the newest item that was read. */
  seq: number;
}

type Hashes = Pick<Synced, 'ids' | 'versions'>;

const MOST_UNREAD = 5;

export function* hashItems(items: Item[]): Steps<Hashes> {
  const hashes = { ids: new Float64Array(items.length), versions: new Float64Array(items.length) };
  for (const [index, item] of items.entries()) {
    yield;
    hashes.ids[index] = hashText(item.id);
    hashes.versions[index] = hashText(`${item.id} ${lastChangeOf(item)}`);
  }
  return hashes;
}

export const holdsAll = (all: Set<number>, some: Float64Array): boolean =>
  some.every((hash) => all.has(hash));

/** If no file has changed and items were only added, nothing need be read. Otherwise the files are merged first. */
export async function planFolder(
  job: FolderJob,
  last: Synced | undefined,
  mustRead: boolean,
): Promise<FolderPlan> {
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
