import { isSameFile } from '@/lib/shared/disk-copy/decisions';
import { findFile } from '@/lib/shared/disk-copy/find-file';
import { asideName, fileName, KINDS, type Kind } from '@/lib/shared/disk-copy/names';
import { recall, remember, type Seen } from '@/lib/shared/storage/disk-memory';
import { mergeFile } from './merge-file';

export interface Review {
  /** The files of the copy as they now stand. All that they hold is in the store, unless they have a `reason`. */
  files: Record<string, Seen>;
  /** Whether a file is missing, or is not as we left it. */
  isChanged: boolean;
  added: number;
}

const MOST_BLANK_BYTES = 1000;

async function* eachPart(folder: FileSystemDirectoryHandle, kind: Kind): AsyncGenerator<[string, File]> {
  for (let part = 1; ; part++) {
    const file = await findFile(folder, fileName(kind, part));
    if (!file) return;
    yield [fileName(kind, part), file];
  }
}

/** An editor leaves a line end or a byte order mark in a file that the user has emptied. */
async function isEmptied(file: File): Promise<boolean> {
  if (file.size > MOST_BLANK_BYTES) return false;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\0\t\n\r ]*$/.test(String.fromCharCode(...bytes));
}

/** Merges every file that is not as we last saw it. With `rereads`, also those that were left alone. */
export async function reviewFolder(
  folder: FileSystemDirectoryHandle,
  rereads: boolean,
  signal: AbortSignal,
): Promise<Review> {
  const known = (await recall('files')) ?? {};
  const review: Review = { files: {}, isChanged: false, added: 0 };
  for (const kind of KINDS) {
    for await (const [name, file] of eachPart(folder, kind)) {
      const seen = known[name];
      if (seen && isSameFile(seen, file) && !(rereads && seen.reason)) {
        review.files[name] = seen;
        continue;
      }
      const { added, reason } = (await isEmptied(file)) ? { added: 0 } : await mergeFile(file, signal);
      review.files[name] = { size: file.size, lastModified: file.lastModified, reason };
      review.added += added;
      review.isChanged = true;
    }
  }
  review.isChanged ||= Object.keys(known).some((name) => !review.files[name]);
  return review;
}

/** Gives the files that were left alone another name, which frees theirs for a new copy. */
export async function setAside(folder: FileSystemDirectoryHandle): Promise<void> {
  const known = (await recall('files')) ?? {};
  for (const [name, { reason }] of Object.entries(known)) {
    const file = reason && (await findFile(folder, name));
    if (!file) continue;
    let time = Date.now();
    while (await findFile(folder, asideName(name, time))) time += 1000;
    const kept = await folder.getFileHandle(asideName(name, time), { create: true });
    await file.stream().pipeTo(await kept.createWritable());
    if (isSameFile(file, await findFile(folder, name))) await folder.removeEntry(name);
  }
  await remember({ files: Object.fromEntries(Object.entries(known).filter(([, { reason }]) => !reason)) });
}
