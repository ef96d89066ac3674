import { FILE_LIMIT_MB, MEGABYTE } from '@/lib/shared/collected/item';
import { hasLostItems, isSameFile } from '@/lib/shared/disk-copy/decisions';
import { findFile } from '@/lib/shared/disk-copy/find-file';
import { fileName, KINDS, type Kind, readName } from '@/lib/shared/disk-copy/names';
import { t } from '@/lib/shared/i18n';
import { readRetired, recall, remember, type Seen } from '@/lib/shared/storage/disk-memory';
import type { LeftAlone } from '@/lib/shared/storage/disk-status';
import { loadSettings } from '@/lib/shared/storage/settings';
import { hashSettings } from './merge-file';
import { reviewFolder } from './review-folder';
import { type Write, writeCopy } from './write-copy';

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
  leftAlone: LeftAlone[];
}

const ATTEMPTS = 3;
const SETTINGS_KEPT = 20;

/**
 * The browser writes to a swap file, which takes the file's place only on `close()`.
 * Resolves with false, leaving the rest as it is, on finding something that has to be merged first.
 */
async function replaceFiles(
  folder: FileSystemDirectoryHandle,
  kinds: Kind[],
  before: Record<string, Seen>,
  signal: AbortSignal,
  limit: number,
): Promise<boolean> {
  const at = Date.now();
  const settings = await loadSettings();
  const drafts = new Map<string, { stream: FileSystemWritableFileStream; size: number }>();
  const isUntouched = async (name: string): Promise<boolean> =>
    isSameFile(before[name], await findFile(folder, name));
  async function open(kind: Kind, part: number): Promise<Write> {
    const handle = await folder.getFileHandle(fileName(kind, part), { create: true });
    const draft = { stream: await handle.createWritable(), size: 0 };
    drafts.set(fileName(kind, part), draft);
    return (data) => {
      draft.size += data.size;
      return draft.stream.write(data);
    };
  }
  try {
    const { seq, ids } = await writeCopy({ kinds, settings, limit, open, signal });
    if (hasLostItems([...((await recall('ids')) ?? [])], ids, await readRetired())) {
      await remember({ files: undefined, ids: undefined });
      return false;
    }
    // Noted first, so that these settings are known as ours even if the worker stops after the swap.
    const hash = hashSettings(settings);
    const hashes = ((await recall('settings')) ?? []).filter((other) => other !== hash);
    await remember({ settings: [...hashes, hash].slice(-SETTINGS_KEPT) });
    const files = { ...before };
    for (const [name, { stream, size }] of drafts) {
      signal.throwIfAborted();
      if (!(await isUntouched(name))) return false;
      await stream.close();
      files[name] = { size, lastModified: (await findFile(folder, name))?.lastModified ?? 0 };
    }
    for (const name of Object.keys(before)) {
      const isSurplus = !drafts.has(name) && kinds.some((kind) => kind === readName(name)?.kind);
      if (!isSurplus || !(await isUntouched(name))) continue;
      await folder.removeEntry(name);
      delete files[name];
    }
    await remember({
      files,
      ids: Float64Array.from(ids),
      written: { seq, settings: hash, at },
      ...(kinds.includes('markdown') && { markdownWrittenAt: at }),
    });
    return true;
  } finally {
    await Promise.allSettled([...drafts.values()].map(({ stream }) => stream.abort()));
  }
}

/** Merges what has changed in the folder, then replaces the files that hold nothing more than the store. */
export async function writeFolder(
  folder: FileSystemDirectoryHandle,
  { isDue, isAsked, signal }: Occasion,
  limit: number = FILE_LIMIT_MB * MEGABYTE,
): Promise<WriteOutcome> {
  let added = 0;
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const review = await reviewFolder(folder, isAsked, signal);
    added += review.added;
    const leftAlone = Object.entries(review.files).flatMap(([name, { reason }]) =>
      reason ? [{ name, reason }] : [],
    );
    if (!isDue && !review.isChanged && attempt === 1) return { isWritten: false, added, leftAlone };
    const kinds = KINDS.filter((kind) => !leftAlone.some(({ name }) => readName(name)?.kind === kind));
    if (await replaceFiles(folder, kinds, review.files, signal, limit))
      return { isWritten: kinds.length > 0, added, leftAlone };
  }
  throw new Error(t('diskKeepsChanging'));
}
