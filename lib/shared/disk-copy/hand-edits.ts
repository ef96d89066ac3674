// An entry's opening comment says which wording it was written for. If its text is another, someone edited the file.
import { hashText, isAlike } from '../collected/compare-text';
import type { Item } from '../collected/item';
import { earlierWordings, lastChangeOf, timeAfter } from '../collected/item-history';
import type { EntryContents } from '../collected/markdown-entry';

/**
 * What was last saved by hand under one opening comment. An editor that does not reload the file saves under the
 * same comment again, and that is the next edit rather than a rival one.
 */
export interface HandEdits {
  /** The hash of the wording that the comment was written for, and its `editedAt`. */
  under: number;
  editedAt?: number;
  wordings: number[];
  changedAt: number;
}

/** A comment with no hash was written for the text that we hold, if its `editedAt` is the same as ours. */
function writtenFor({ item, hash }: EntryContents, held?: Item, edits?: HandEdits): number | undefined {
  if (hash !== undefined) return hash;
  if (edits && edits.editedAt === item.editedAt) return edits.under;
  const isSameVersion =
    held &&
    held.editedAt === item.editedAt &&
    (item.editedAt || !held.earlier || held.changedAt === item.changedAt);
  return isSameVersion ? hashText(held.text) : undefined;
}

/** Undefined if the entry's text is the one that its comment was written for. */
export function readHandEdit(
  entry: EntryContents,
  savedAt: number,
  held?: Item,
  lastEdits?: HandEdits,
): { version: Item; edits: HandEdits } | undefined {
  const { item } = entry;
  const isHeldVersion = held !== undefined && lastChangeOf(held) === lastChangeOf(item);
  if (isHeldVersion && isAlike(held.text, item.text)) return undefined;
  const [under, wording] = [writtenFor(entry, held, lastEdits), hashText(item.text)];
  // A hash ignores spacing, so a change of spacing shows only against the text that we hold.
  const isRespaced = isHeldVersion && hashText(held.text) === wording;
  if (under === undefined || (under === wording && !isRespaced)) return undefined;

  const last = lastEdits?.under === under ? lastEdits : undefined;
  const isAsLastSaved =
    last?.wordings.at(-1) === wording &&
    !(
      held?.changedAt === last.changedAt &&
      hashText(held.text) === wording &&
      !isAlike(held.text, item.text)
    );
  // This time is counted rather than read from a clock, so that each computer gives the edit the same one.
  const changedAt = last ? last.changedAt + Number(!isAsLastSaved) : timeAfter(item);
  const before = (last?.wordings ?? []).filter((hash) => hash !== wording);
  const { original, editedAt: _editedAt, deletedAt: _deletedAt, conflictOf: _conflictOf, ...kept } = item;
  const earlier = [...new Set([...earlierWordings(item), under, ...before])];
  const isReverted = original !== undefined && isAlike(original, item.text);
  const text = item.text.replace(/^\s*\n/, '').trimEnd();
  const edit = isReverted ? { text: original } : { text, editedAt: savedAt, ...(original && { original }) };
  return {
    version: { ...kept, ...edit, earlier, changedAt },
    edits: { under, editedAt: item.editedAt, wordings: [...before, wording], changedAt },
  };
}
