import { hashText } from '../collected/compare-text';
import { readFields } from '../collected/fields';
import type { Item } from '../collected/item';
import { reworded } from '../collected/item-history';
import { meaningOf } from '../collected/merge-items';
import type { Steps } from '../collected/steps';
import type { MergedItems } from './merged-items';
import type { HandBlock } from './read-document';

/** Such an id is made of the block's text, so that two computers which read one block make one item of it. */
const BY_HAND = 'hand.';

function titleOf(text: string): string | undefined {
  const { domain, project, title } = readFields(text);
  return title ? [domain, project, title].join('\n') : undefined;
}

/** An id for a text that the file's other items do not have. */
export function idByHand(text: string, shown: Set<string>): string {
  const stem = `${BY_HAND}${hashText(text).toString(36)}.`;
  let copy = 0;
  while (shown.has(stem + copy)) copy++;
  return stem + copy;
}

/**
 * The version that each block stands for. A block may be an item that has no entry in the file: the user imported
 * it before, or their editor saved over our comments. Undefined for one that repeats an erased item.
 * `lastBlocks` has the ids that the blocks of the last such save were given.
 */
export function* versionsOfBlocks(
  blocks: HandBlock[],
  merged: MergedItems,
  shown: Set<string>,
  savedAt: number,
  lastBlocks: string[],
): Steps<(Item | undefined)[]> {
  if (blocks.length === 0) return [];
  const wereBlocks = new Set(lastBlocks);
  const missing = new Map<string | undefined, Item[]>();
  const note = (key: string | undefined, item: Item): void =>
    void (key && (missing.get(key)?.push(item) ?? missing.set(key, [item])));
  for (const item of merged.items.values()) {
    yield;
    if (shown.has(item.id)) continue;
    for (const text of new Set([item.text, item.original ?? item.text])) note(meaningOf(text), item);
    if (wereBlocks.has(item.id) && item.deletedAt === undefined) note(titleOf(item.text), item);
  }
  function claim(key: string | undefined): Item | undefined {
    const item = missing.get(key)?.find(({ id }) => !shown.has(id));
    if (item) shown.add(item.id);
    return item;
  }

  const matches: (Item | undefined)[] = [];
  for (const { text } of blocks) {
    yield;
    matches.push(claim(meaningOf(text)));
  }
  const erased = new Set(merged.erasures.flatMap(({ hashes }) => hashes));
  const versions: (Item | undefined)[] = [];
  for (const [index, { text }] of blocks.entries()) {
    yield;
    const wording = hashText(text);
    const isErased = !matches[index] && erased.has(wording);
    // A block with the title of one that the last save had, and this one lacks, is that block reworded.
    const item = matches[index] ?? (isErased ? undefined : claim(titleOf(text)));
    if (item) versions.push(asWritten(item, text, savedAt));
    else if (isErased) versions.push(undefined);
    else {
      const id = idByHand(text, shown);
      shown.add(id);
      versions.push({ id, text, createdAt: savedAt });
    }
  }
  return versions;
}

/** A block that shows one of the item's earlier wordings is out of date. Any other difference is an edit. */
function asWritten(item: Item, text: string, savedAt: number): Item {
  const wording = hashText(text);
  const isEarlier =
    item.earlier?.includes(wording) ||
    (item.original !== undefined && meaningOf(item.original) === meaningOf(text));
  return isEarlier || hashText(item.text) === wording ? item : reworded(item, text, savedAt);
}
