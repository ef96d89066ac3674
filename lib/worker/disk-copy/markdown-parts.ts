import { FILE_LIMIT_MB, type Item, MEGABYTE } from '@/lib/shared/collected/item';
import { MOST_ITEMS } from '@/lib/shared/collected/limits';
import { writeEntry } from '@/lib/shared/collected/markdown-entry';
import { FOLDER_HEAD } from '@/lib/shared/collected/markdown-file';
import type { Steps } from '@/lib/shared/collected/steps';
import type { MergedItems } from '@/lib/shared/disk-copy/merged-items';
import { updateDocument, withReplacements } from '@/lib/shared/disk-copy/update-document';
import { encodeText, PLAIN_STYLE, type TextStyle } from '@/lib/shared/files/exact-text';
import type { FileEnd } from '@/lib/shared/storage/disk-memory';
import type { ReadPart } from './merge-folder';

/** What a part of Collected.md is to hold. If that is the file itself, it need not be written. */
export interface NextPart {
  content: Blob;
  end: FileEnd;
}

/** No item is added beyond this size, which leaves the user room to write in a part that can still be read. */
export const PART_BYTES = (FILE_LIMIT_MB - 10) * MEGABYTE;
const PIECE_CHARACTERS = 250_000;

const newPart = (): NextPart => ({
  content: new Blob([FOLDER_HEAD]),
  end: { ...PLAIN_STYLE, isLineEnded: true },
});

function* encodePieces(pieces: Iterable<string>, { encoding }: TextStyle): Steps<Blob> {
  const blobs: Blob[] = [];
  let waiting = '';
  for (const piece of pieces) {
    yield;
    waiting += piece;
    if (waiting.length < PIECE_CHARACTERS) continue;
    blobs.push(encodeText(waiting, encoding));
    waiting = '';
  }
  return new Blob([...blobs, encodeText(waiting, encoding)]);
}

/** The parts with their entries brought up to date, and the items that none of them shows. */
export function* updateParts(
  read: ReadPart[],
  merged: MergedItems,
): Steps<{ parts: NextPart[]; missing: Item[] }> {
  const placed = new Set<string>();
  const parts: NextPart[] = [];
  for (const { file, source, style, shown, damage } of read) {
    if (damage || !/\S/.test(source)) {
      parts.push(newPart());
      continue;
    }
    const replacements = yield* updateDocument(source, shown, merged, placed);
    const pieces = [...withReplacements(source, replacements, style.lineEnd)];
    const isLineEnded = /[\r\n]/.test(pieces.findLast(Boolean)?.at(-1) ?? '\n');
    const content = replacements.length > 0 ? yield* encodePieces(pieces, style) : file;
    parts.push({ content, end: { ...style, isLineEnded } });
  }
  return { parts, missing: [...merged.items.values()].filter(({ id }) => !placed.has(id)) };
}

/** Adds those of `items` that are not in the bin to the end of the last part, and starts another when it is full. */
export function* appendToParts(
  before: NextPart[],
  items: Item[],
  totalCount: number,
  limit: number,
): Steps<NextPart[]> {
  const parts = before.length > 0 ? [...before] : [newPart()];
  const added = items.filter(({ deletedAt }) => deletedAt === undefined);
  for (let index = 0; index < added.length; ) {
    const { content, end } = parts.pop() as NextPart;
    const entries: string[] = [];
    for (let size = content.size; index < added.length; index++) {
      yield;
      const entry = writeEntry(added[index] as Item).replaceAll('\n', end.lineEnd);
      size += end.encoding === 'utf-8' ? new TextEncoder().encode(entry).length : 2 * entry.length;
      const isFull = size > limit || totalCount - added.length + index >= (parts.length + 1) * MOST_ITEMS;
      if (isFull && (entries.length > 0 || content instanceof File)) break;
      entries.push(entry);
    }
    const addition = yield* encodePieces([end.isLineEnded ? '' : end.lineEnd, ...entries], end);
    const grown = { content: new Blob([content, addition]), end: { ...end, isLineEnded: true } };
    parts.push(entries.length > 0 ? grown : { content, end });
    if (index < added.length) parts.push(newPart());
  }
  return parts;
}
