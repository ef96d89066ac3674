import { type IncomingItem, MEGABYTE } from '../collected/item';
import type { Steps } from '../collected/steps';

/** Enough to tell that a file has been saved since. */
export interface Stamp {
  size: number;
  lastModified: number;
}

/** A text that the user has erased or edited away. */
export interface Retired {
  id: string;
  /** The hash of a text, under the name that version 0.2 stored. */
  print: number;
  at: number;
}

const DAY_MS = 24 * 60 * 60_000;
const SMALL_COPY = MEGABYTE / 4;
const BYTES_A_DAY = 10 * MEGABYTE;

/** A 53-bit hash that ignores how an editor has spaced the text. */
export function hashText(text: string): number {
  const words = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  let [low, high] = [0x811c9dc5, words.length];
  for (let index = 0; index < words.length; index++) {
    low = Math.imul(low ^ words.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ words.charCodeAt(index), 0x5bd1e995);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** An empty file counts as none: a first write that is cut off leaves one. */
export function isSameFile(a: Stamp | undefined, b: Stamp | undefined): boolean {
  if (!a?.size || !b?.size) return !a?.size && !b?.size;
  return a.size === b.size && a.lastModified === b.lastModified;
}

/**
 * Drops from a file's items those that the user has since erased or reworded here. A block with no id was added
 * by hand. Our next write gives it one, so after `rewrittenAt` it can only have been added again on purpose.
 */
export function* withoutRetired(
  incoming: IncomingItem[],
  retired: Retired[],
  storedIds: Set<string>,
  rewrittenAt: number,
): Steps<IncomingItem[]> {
  if (retired.length === 0) return incoming;
  const retiredIds = new Set(retired.map(({ id }) => id));
  const hashes = new Set(retired.map(({ print }) => print));
  const recentHashes = new Set(retired.filter(({ at }) => at >= rewrittenAt).map(({ print }) => print));
  const isRetired = ({ id, text }: IncomingItem): boolean =>
    id === undefined
      ? recentHashes.has(hashText(text))
      : (retiredIds.has(id) || storedIds.has(id)) && hashes.has(hashText(text));
  const kept: IncomingItem[] = [];
  for (const item of incoming) {
    yield;
    if (!isRetired(item)) kept.push(item);
  }
  return kept;
}

/** Whether the last copy holds an item that has left the store without being erased. Takes hashes of ids. */
export function hasLostItems(written: number[], stored: Set<number>, retired: Retired[]): boolean {
  const missing = written.filter((hash) => !stored.has(hash));
  if (missing.length === 0) return false;
  const erased = new Set(retired.map(({ id }) => hashText(id)));
  return missing.some((hash) => !erased.has(hash));
}

/** No file in Downloads is ever replaced, so the larger a whole copy is, the less often one is made. */
export function isWholeCopyDue(last: { at: number; bytes: number } | undefined, now: number): boolean {
  if (!last || last.bytes <= SMALL_COPY || now < last.at) return true;
  return now - last.at >= (last.bytes / BYTES_A_DAY) * DAY_MS;
}
