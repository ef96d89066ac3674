import { readFields } from './fields';
import type { IncomingItem, Item } from './item';

/** Ignores white space at line ends and around the text, which editors trim and formatters add. */
function comparable(text: string): string {
  return text
    .replaceAll('\u00a0', ' ')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}

/** A block kept by hand is the same item however its markers and labels are decorated. */
function meaning(text: string): string {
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
  const byId = new Map(stored.map((item) => [item.id, item]));
  const isStored = ({ id = '', text }: IncomingItem): boolean => {
    const namesake = byId.get(id);
    return (
      namesake !== undefined &&
      versionsOf(namesake).some((own) => own === text || comparable(own) === comparable(text))
    );
  };
  const unmatched = incoming.filter((item) => !isStored(item));
  const claimed = new Set(incoming.filter(isStored).map(({ id }) => id));
  // Counted, because a file may hold the same text twice on purpose.
  const copies = new Map<string, number>();
  const keyOf = unmatched.every(({ id }) => id === undefined) ? meaning : comparable;
  for (const item of unmatched.length > 0 ? stored.filter(({ id }) => !claimed.has(id)) : []) {
    for (const version of versionsOf(item).map(keyOf)) copies.set(version, (copies.get(version) ?? 0) + 1);
  }

  const takenIds = new Set(byId.keys());
  return unmatched.flatMap((item): Item[] => {
    const freeId = item.id !== undefined && !takenIds.has(item.id) ? item.id : undefined;
    const key = freeId || copies.size === 0 ? undefined : keyOf(item.text);
    const copiesLeft = key === undefined ? 0 : (copies.get(key) ?? 0);
    if (key !== undefined && copiesLeft > 0) {
      copies.set(key, copiesLeft - 1);
      return [];
    }
    const id = freeId ?? crypto.randomUUID();
    takenIds.add(id);
    return [{ createdAt: now, ...item, id }];
  });
}
