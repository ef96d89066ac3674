import type { FileLayout } from './file-record';
import { FILE_LIMIT_MB, type Item, MEGABYTE } from './item';
import { MOST_ITEMS } from './limits';
import type { Steps } from './steps';

const PIECE_BYTES = MEGABYTE / 4;

/** One file, or several where one would be too large to import again. */
export function* layOutFiles(
  items: Item[],
  { head, entry, separator, tail }: FileLayout,
  limit: number = FILE_LIMIT_MB * MEGABYTE,
): Steps<Blob[]> {
  const encoder = new TextEncoder();
  const room = limit - encoder.encode(head + tail).length;
  const files: Blob[] = [];
  // Making one blob of many megabytes would block the worker, so each file is put together from small ones.
  const pieces: Blob[] = [];
  const waiting: BlobPart[] = [];
  let [used, usedInPieces, count] = [0, 0, 0];
  function endFile(): void {
    files.push(new Blob([head, ...pieces.splice(0), ...waiting.splice(0), tail]));
    [used, usedInPieces, count] = [0, 0, 0];
  }
  for (const item of items) {
    yield;
    const bytes = encoder.encode(entry(item));
    if (count === MOST_ITEMS || (count > 0 && used + separator.length + bytes.length > room)) endFile();
    waiting.push(count++ > 0 ? separator : '', bytes);
    used += separator.length + bytes.length;
    if (used - usedInPieces < PIECE_BYTES) continue;
    pieces.push(new Blob(waiting.splice(0)));
    usedInPieces = used;
  }
  endFile();
  return files;
}
