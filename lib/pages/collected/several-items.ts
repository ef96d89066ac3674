import { readFields } from '@/lib/shared/collected/fields';
import type { Item } from '@/lib/shared/collected/item';
import { readItems } from '@/lib/shared/storage/collected-items';

/** Oldest first, as in Collected.md. */
export async function readTicked(seqs: number[]): Promise<Item[]> {
  return (await readItems(seqs.toSorted((a, b) => a - b))).filter((item) => item !== undefined);
}

/** An item's own words, without its markers and labels, unless those are all that it has. */
export const bodyOf = (text: string): string => readFields(text).body || text;

/** A rule stands between the items, because a blank line alone would join two lists, and items have blank lines of their own. */
export const textOfSeveral = (items: Item[]): string =>
  items.map(({ text }) => bodyOf(text)).join('\n\n---\n\n');
