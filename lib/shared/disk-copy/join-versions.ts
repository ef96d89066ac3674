// Two versions of one item become one, or are a conflict. Only the item's own history decides, never a file's date.
import { hashText, isAlike } from '../collected/compare-text';
import type { Item } from '../collected/item';
import { allWordings, earlierWordings, lastChangeOf } from '../collected/item-history';

/** Whether `copy` has all that `item` has, so that a file which holds it need not be written. */
export function isUpToDate(copy: Item, item: Item): boolean {
  return (
    copy.id === item.id &&
    lastChangeOf(copy) === lastChangeOf(item) &&
    isAlike(copy.text, item.text) &&
    Object.keys(item).every((key) => key in copy || key === 'seq') &&
    (item.earlier ?? []).every((hash) => copy.earlier?.includes(hash))
  );
}

function isIdentical(a: Item, b: Item): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Item | 'seq')[];
  return keys.every((key) => key === 'seq' || a[key] === b[key] || `${a[key]}` === `${b[key]}`);
}

/** Gives an edited item its first text, if it lacks that and `other` has it. */
export function withOriginalFrom(item: Item, other: Item): Item {
  const original = other.original ?? other.text;
  const isLacking = item.original === undefined && item.earlier && !isAlike(original, item.text);
  return isLacking && item.earlier?.[0] === hashText(original) ? { ...item, original } : item;
}

/** The newer version, with what only the older one knows. Version 0.2 drops the fields that it has not heard of. */
function combine(newer: Item, older: Item): Item {
  const { original: _original, editedAt: _editedAt, deletedAt: _deletedAt, conflictOf, ...lasting } = older;
  const isTie = lastChangeOf(newer) === lastChangeOf(older) && isAlike(newer.text, older.text);
  const item: Item = { ...(isTie ? older : lasting), ...newer };
  if (older.changedAt !== undefined) item.changedAt = lastChangeOf(newer);
  if (conflictOf && newer.changedAt === undefined) item.conflictOf = conflictOf;
  if (item.earlier) item.earlier = [...new Set([...earlierWordings(older), ...earlierWordings(newer)])];
  return withOriginalFrom(item, older);
}

/**
 * The version that has replaced the other's wording wins. Between two of the same wording, as when one is in the
 * bin, the later change wins. Undefined if each has a wording that the other has never had.
 */
export function joinVersions(held: Item, incoming: Item): Item | undefined {
  if (isIdentical(held, incoming)) return held;
  const [heldHash, incomingHash] = [hashText(held.text), hashText(incoming.text)];
  const heldKnows = allWordings(held).includes(incomingHash);
  const incomingKnows = allWordings(incoming).includes(heldHash);
  if (!heldKnows && !incomingKnows) return undefined;
  // On a tie the file wins, so two computers that read one file end up with the same item.
  const lead = lastChangeOf(incoming) - lastChangeOf(held) || incomingHash - heldHash;
  const isIncomingNewer = heldKnows && incomingKnows ? lead >= 0 : incomingKnows;
  const joined = isIncomingNewer ? combine(incoming, held) : combine(held, incoming);
  return isIdentical(held, joined) ? held : joined;
}
