// Brings the store and the files of a copy together. Nothing here reads or writes: the caller hands over what the
// store and each file hold, and carries out the result.
import { hashText, isAlike } from '../collected/compare-text';
import type { FileContents } from '../collected/file-record';
import type { Erasure, Item } from '../collected/item';
import type { FileEntry } from '../collected/markdown-scan';
import type { Steps } from '../collected/steps';
import { t } from '../i18n';
import { idByHand, versionsOfBlocks } from './hand-blocks';
import { type HandEdits, readHandEdit } from './hand-edits';
import { isUpToDate } from './join-versions';
import { MergedItems } from './merged-items';
import { findDuplicatesOfEdits, type Retired, takeRetired, withOldEdits } from './old-version';
import type { CollectedDocument, HandBlock } from './read-document';

/** The edits that came with no record of what they replaced. The maps are by id. */
export interface UnrecordedEdits {
  byHand: Map<string, HandEdits>;
  byOldVersion: Map<string, number[]>;
  /** The items of the blocks that were last saved without our comments. */
  blocks: string[];
}

export interface Reconciliation {
  merged: MergedItems;
  unrecorded: UnrecordedEdits;
}

/** A place in Collected.md, and the version of an item that it shows. With none, it is to be removed. */
export type Shown = { entry: FileEntry; version?: Item } | { block: HandBlock; version: Item };

export interface Held {
  items: Item[];
  erasures?: Erasure[];
  retired?: Retired[];
  unrecorded?: UnrecordedEdits;
}

export function* startReconciling({
  items,
  erasures = [],
  retired = [],
  unrecorded,
}: Held): Steps<Reconciliation> {
  const merged = new MergedItems();
  for (const item of items) yield void merged.take(item);
  for (const erasure of erasures) yield merged.erase(erasure);
  takeRetired(merged, retired);
  return {
    merged,
    unrecorded: structuredClone(unrecorded) ?? { byHand: new Map(), byOldVersion: new Map(), blocks: [] },
  };
}

/** Returns, for each record, the item that it is an up-to-date copy of, if there is one. */
export function* takeBackup(
  { merged, unrecorded }: Reconciliation,
  { items, erased }: FileContents,
): Steps<(Item | undefined)[]> {
  for (const erasure of erased ?? []) yield merged.erase(erasure);
  const isDuplicate = erased ? undefined : yield* findDuplicatesOfEdits(merged);
  const covered: (Item | undefined)[] = [];
  for (const record of items as Item[]) {
    yield;
    if (isDuplicate?.(record)) continue;
    const held = merged.items.get(record.id);
    const item = merged.take(erased ? record : withOldEdits(record, held, unrecorded.byOldVersion));
    covered.push(item && isUpToDate(record, item) ? item : undefined);
  }
  return covered;
}

/** Entries that share an id with an earlier or an unedited one, and were reworded: the user copied one as a model. */
function findCopiedEntries(entries: FileEntry[], merged: MergedItems): Set<FileEntry> {
  const isEdited = ({ item, hash }: FileEntry): boolean =>
    hashText(item.text) !== (hash ?? hashText(merged.items.get(item.id)?.text ?? ''));
  const copies = new Set<FileEntry>();
  for (const namesakes of Map.groupBy(entries, ({ item }) => item.id).values()) {
    if (namesakes.length === 1) continue;
    const edited = namesakes.filter(isEdited);
    for (const entry of edited.slice(edited.length === namesakes.length ? 1 : 0)) copies.add(entry);
  }
  return copies;
}

/** Version 0.2 made a second item of an edit in the file. Returns a search for it, by the edited entry. */
function findSecondItems({ items }: MergedItems): (entry: Item) => Item | undefined {
  let byText: Map<string, Item[]> | undefined;
  return ({ id, text, createdAt }) => {
    byText ??= Map.groupBy(items.values(), (item) => item.text);
    return byText.get(text)?.find((item) => item.id !== id && item.createdAt === createdAt);
  };
}

/** Takes in Collected.md, and returns what it shows. A block that is not taken in is added to its `problems`. */
export function* takeDocument(
  { merged, unrecorded }: Reconciliation,
  { entries, blocks, problems }: CollectedDocument,
  savedAt: number,
  isConflictedCopy: boolean = false,
): Steps<Shown[]> {
  const isDuplicate = yield* findDuplicatesOfEdits(merged);
  const [copies, secondItemOf] = [findCopiedEntries(entries, merged), findSecondItems(merged)];
  const ids = new Set(entries.map(({ item }) => item.id));

  function versionOf(entry: FileEntry): Item | undefined {
    const { item, hash } = entry;
    if (copies.has(entry)) return { id: idByHand(item.text, ids), text: item.text, createdAt: savedAt };
    if (hash === undefined && isDuplicate(item)) return undefined;
    const [held, lastEdits] = [merged.items.get(item.id), unrecorded.byHand.get(item.id)];
    if (isConflictedCopy && lastEdits?.wordings.slice(0, -1).includes(hashText(item.text))) {
      // We took the next wording for a later save from the same editor. This copy shows that it was a rival.
      const id = `${item.id}~r${hashText(item.text).toString(36)}`;
      return { ...(readHandEdit(entry, savedAt)?.version ?? item), id, conflictOf: item.id };
    }
    const edit = isConflictedCopy
      ? readHandEdit(entry, savedAt)
      : readHandEdit(entry, savedAt, held, lastEdits);
    const second = edit && hash === undefined && secondItemOf(item);
    if (second) return second;
    if (edit && !isConflictedCopy) unrecorded.byHand.set(item.id, edit.edits);
    const version = edit?.version ?? (hash ? item : withOldEdits(item, held, unrecorded.byOldVersion));
    // An editor may have stripped the spaces from line ends. The store keeps the exact text.
    const isRespelt = held && held.text !== version.text && isAlike(held.text, version.text);
    return isRespelt ? { ...version, text: held.text } : version;
  }

  const shown: Shown[] = [];
  for (const entry of entries) {
    yield;
    // An entry that has been emptied counts as removed, so its text comes back.
    const version = entry.item.text.trim() ? versionOf(entry) : merged.items.get(entry.item.id);
    const item = version && merged.take(version);
    if (item) ids.add(item.id);
    shown.push({ entry, version });
  }
  const versions = yield* versionsOfBlocks(
    blocks,
    merged,
    ids,
    savedAt,
    isConflictedCopy ? [] : unrecorded.blocks,
  );
  if (!isConflictedCopy && versions.length > 0)
    unrecorded.blocks = versions.flatMap((item) => item?.id ?? []);
  for (const [index, block] of blocks.entries()) {
    const version = versions[index];
    if (version && merged.take(version)) shown.push({ block, version });
    else problems.push(t('diskErasedBlock', block.line));
    yield;
  }
  return shown;
}
