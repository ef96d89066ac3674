// Reading and writing the files of the user's folder.
import { findFile } from '@/lib/shared/disk-copy/find-file';
import {
  asideName,
  fileName,
  isSwapFile,
  type Kind,
  kindOfConflictedCopy,
} from '@/lib/shared/disk-copy/names';
import type { Stamp } from '@/lib/shared/storage/disk-memory';
import { sleep } from '@/lib/shared/wait';

export interface FolderFiles extends Record<Kind, File[]> {
  /** Files whose names suggest a sync tool's conflicted copy. */
  lookalikes: File[];
  swaps: File[];
}

/** A file or an item changed while we were working on it, so the work starts again. */
export class ChangedMeanwhile extends Error {}

/** A file that was saved more recently than this may still be being written. */
const SETTLE_MS = 1500;

/** An empty file counts as none: a first write that is cut off leaves one. */
export function isSameFile(a: Stamp | undefined, b: Stamp | undefined): boolean {
  if (!a?.size || !b?.size) return !a?.size && !b?.size;
  return a.size === b.size && a.lastModified === b.lastModified;
}

export const stampOf = ({ size, lastModified }: Stamp): Stamp => ({ size, lastModified });

async function findParts(folder: FileSystemDirectoryHandle, kind: Kind): Promise<File[]> {
  const parts: File[] = [];
  for (;;) {
    const file = await findFile(folder, fileName(kind, parts.length + 1));
    if (!file) return parts;
    parts.push(file);
  }
}

export async function listFiles(folder: FileSystemDirectoryHandle): Promise<FolderFiles> {
  const [lookalikes, swaps]: [File[], File[]] = [[], []];
  for await (const [name, { kind }] of folder.entries()) {
    const list = isSwapFile(name) ? swaps : kindOfConflictedCopy(name) && lookalikes;
    // These files are not ours, so one that cannot be opened must not stop the copy.
    const file = list && kind === 'file' && (await findFile(folder, name).catch(() => undefined));
    if (file) list.push(file);
  }
  const [backup, markdown] = [await findParts(folder, 'backup'), await findParts(folder, 'markdown')];
  return { backup, markdown, lookalikes, swaps };
}

async function assertUnchanged(
  folder: FileSystemDirectoryHandle,
  name: string,
  before?: Stamp,
): Promise<void> {
  if (!isSameFile(before, await findFile(folder, name))) throw new ChangedMeanwhile();
}

/** Editors and sync tools write in place, so a file that looks empty or damaged may only be half saved. */
export async function assertSettled(folder: FileSystemDirectoryHandle, file: File): Promise<void> {
  const age = Math.abs(Date.now() - file.lastModified);
  if (age < SETTLE_MS) await sleep(SETTLE_MS - age);
  await assertUnchanged(folder, file.name, file);
}

/**
 * The browser writes to a swap file, which takes the file's place only on `close()`. That happens only if the file
 * is still as it was `before`.
 */
export async function replaceFile(
  folder: FileSystemDirectoryHandle,
  name: string,
  before: Stamp | undefined,
  content: Blob,
  signal: AbortSignal,
): Promise<Stamp> {
  const handle = await folder.getFileHandle(name, { create: true });
  const stream = await handle.createWritable();
  try {
    await stream.write(content);
    signal.throwIfAborted();
    await assertUnchanged(folder, name, before);
    await stream.close();
  } catch (error) {
    await stream.abort().catch(() => {});
    throw error;
  }
  // Return the size that we wrote, not the file's present size. If an editor saves right after us, the sizes
  // then differ and we notice the change.
  return { size: content.size, lastModified: (await handle.getFile()).lastModified };
}

export async function removeFile(folder: FileSystemDirectoryHandle, file: File): Promise<void> {
  await assertUnchanged(folder, file.name, file);
  await folder.removeEntry(file.name);
}

/** Copies a file, byte for byte, to a name that is free. Resolves with that name. */
export async function copyAside(
  folder: FileSystemDirectoryHandle,
  file: File,
  signal: AbortSignal,
): Promise<string> {
  let time = Date.now();
  while ((await findFile(folder, asideName(file.name, time)))?.size) time += 1000;
  await replaceFile(folder, asideName(file.name, time), undefined, file, signal);
  return asideName(file.name, time);
}

/**
 * Removes the swap files that a crash left behind. One that is still changing belongs to another browser, and
 * stays. One that cannot be removed now is tried again next time.
 */
export async function removeSwapFiles(folder: FileSystemDirectoryHandle, swaps: File[]): Promise<void> {
  await Promise.allSettled(
    swaps.map((file) => assertSettled(folder, file).then(() => removeFile(folder, file))),
  );
}
