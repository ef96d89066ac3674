import { comparable, isAlike } from './compare-text';
import { readFields } from './fields';
import type { IncomingItem, Item } from './item';

/** A block kept by hand is the same item however its markers and labels are decorated. */
export function meaningOf(text: string): string {
  const { domain, project, title, body } = readFields(text);
  return [domain, project, title, comparable(body)].join('\n');
}

function versionsOf({ text, original }: Item): string[] {
  return original === undefined ? [text] : [text, original];
}

/**
 * The incoming items that the store lacks. An item with no id, or one that was edited differently here and
 * there, is matched by its text, so that neither version is lost and a second import adds nothing.
 */
export function newItems(stored: Item[], incoming: IncomingItem[], now: number): Item[] {
  const byId = new Map<string | undefined, Item>(stored.map((item) => [item.id, item]));
  const unmatched: IncomingItem[] = [];
  const claimed = new Set<Item>();
  for (const item of incoming) {
    const namesake = byId.get(item.id);
    const isSame = (own: string): boolean => isAlike(own, item.text);
    if (namesake && versionsOf(namesake).some(isSame)) claimed.add(namesake);
    else unmatched.push(item);
  }
  // Counted, because a file may hold the same text twice on purpose.
  const copies = new Map<string, number>();
  const keyOf = unmatched.every(({ id }) => id === undefined) ? meaningOf : comparable;
  // An earlier import may have added this wording already, under an id of its own.
  const heldTexts = unmatched.some(({ id }) => byId.has(id)) ? new Set<string>() : undefined;
  for (const item of unmatched.length > 0 ? stored : []) {
    heldTexts?.add(comparable(item.text));
    if (claimed.has(item)) continue;
    for (const version of versionsOf(item).map(keyOf)) copies.set(version, (copies.get(version) ?? 0) + 1);
  }

  const added: Item[] = [];
  for (const item of unmatched) {
    if (byId.has(item.id) && heldTexts?.has(comparable(item.text))) continue;
    const freeId = byId.has(item.id) ? undefined : item.id;
    const key = freeId || copies.size === 0 ? undefined : keyOf(item.text);
    const copiesLeft = key === undefined ? 0 : (copies.get(key) ?? 0);
    if (key !== undefined && copiesLeft > 0) {
      copies.set(key, copiesLeft - 1);
      continue;
    }
    const fresh = { createdAt: now, ...item, id: freeId ?? crypto.randomUUID() };
    byId.set(fresh.id, fresh);
    added.push(fresh);
  }
  return added;
}
