import { comparable, hashText } from '../collected/compare-text';
import type { Erasure, Item } from '../collected/item';
import { allWordings } from '../collected/item-history';
import { joinVersions, withOriginalFrom } from './join-versions';

/** A conflict's id is the first item's id, a tilde, and the hash of the wording where the two parted. */
const suffixOf = (wording: number): string => `~${wording.toString(36)}`;
const withoutSuffix = (id: string): string => id.replace(/~\w+$/, '');

/** The first wording of `item` that is not among `others`. It stays the same when the item is edited again. */
function firstOwnWording(item: Item, others: number[]): number {
  return allWordings(item).find((hash) => !others.includes(hash)) as number;
}

/** Every computer that meets this conflict makes the same item of it. */
function asConflict(item: Item, wording: number): Item {
  const wordings = allWordings(item);
  const partedAt = wordings.findIndex((hash) => item.id.endsWith(suffixOf(hash)));
  // The item may be a conflict already. If it now diverges at a later wording, the new suffix replaces the
  // old one. Otherwise it is appended, so that a chain of conflicts never leads back to an id that it has
  // used.
  const stem = partedAt >= 0 && partedAt < wordings.indexOf(wording) ? withoutSuffix(item.id) : item.id;
  return { ...item, id: stem + suffixOf(wording), conflictOf: stem };
}

/** The stored items, as they become when the versions in files are taken in. Taking one in twice changes nothing. */
export class MergedItems {
  /** By id, oldest first. An item that has not changed is still the object that was given. */
  readonly items = new Map<string, Item>();
  readonly erasures: Erasure[] = [];
  /** By the id without its suffix. */
  readonly #erased = new Map<string, Erasure[]>();
  readonly #doubles = new Set<string>();

  erase(erasure: Erasure): void {
    const stem = withoutSuffix(erasure.id);
    const known = this.#erased.get(stem) ?? [];
    if (known.some(({ id, hashes }) => id === erasure.id && `${hashes}` === `${erasure.hashes}`)) return;
    this.#erased.set(stem, [...known, erasure]);
    this.erasures.push(erasure);
    for (const id of [erasure.id, ...erasure.hashes.map((hash) => stem + suffixOf(hash))]) {
      const held = this.items.get(id);
      if (held && this.take(held)?.id !== id) this.items.delete(id);
    }
  }

  /** Returns the item that this version has become part of, or undefined if that has been erased. */
  take(version: Item): Item | undefined {
    if (this.#doubles.has(version.id)) return undefined;
    const erasures = this.#erased.get(withoutSuffix(version.id));
    if (erasures && isErased(version, erasures)) return undefined;
    const erased = erasures?.filter(({ id }) => id === version.id).flatMap(({ hashes }) => hashes);
    if (erased?.length) {
      // Whoever erased the item never saw this wording, so it is kept. The original is what they erased.
      const { original: _original, ...unseen } = asConflict(version, firstOwnWording(version, erased));
      return this.take({ ...unseen, earlier: version.earlier ?? allWordings(version) });
    }
    const held = this.items.get(version.id);
    const joined = held ? joinVersions(held, version) : version;
    if (!joined) return this.#keepBoth(held as Item, version);
    this.items.set(joined.id, joined);
    return joined;
  }

  /**
   * Two computers that saw different saves of one edit by hand can give its conflict two ids. The lower one stays.
   * The other gets no erasure, because on another computer it may be the only one. Call this once every file has
   * been taken in.
   */
  dropDoubledConflicts(): void {
    const ids = [...this.items.keys()].filter((id) => id.includes('~'));
    const firstIdOf = (id: string): string => id.split('~')[0] as string;
    const seen = new Set<string>();
    for (const id of [...new Set([...ids, ...ids.map(firstIdOf)])].sort()) {
      const item = this.items.get(id);
      if (!item) continue;
      const key = [firstIdOf(id), item.deletedAt === undefined, comparable(item.text)].join();
      if (seen.has(key)) this.#doubles.add(id);
      seen.add(key);
    }
    for (const id of this.#doubles) this.items.delete(id);
  }

  /** The wording with the lower hash keeps the id. Any rule would do, provided that every computer follows it. */
  #keepBoth(held: Item, version: Item): Item | undefined {
    const heldOwn = firstOwnWording(held, allWordings(version));
    const versionOwn = firstOwnWording(version, allWordings(held));
    const incoming = withOriginalFrom(version, held);
    if (heldOwn < versionOwn) return this.take(asConflict(incoming, versionOwn));
    this.items.set(incoming.id, incoming);
    this.take(asConflict(withOriginalFrom(held, incoming), heldOwn));
    return incoming;
  }
}

/** An item may have been erased on one computer while another was giving it a conflict's id. Its past shows that. */
function isErased(version: Item, erasures: Erasure[]): boolean {
  const [wordings, current] = [allWordings(version), hashText(version.text)];
  return erasures.some(({ id, hashes }) =>
    id === version.id
      ? hashes.includes(current)
      : wordings.every((hash, index) => hash === hashes[index]) &&
        wordings.some((hash) => version.id.endsWith(suffixOf(hash))),
  );
}
