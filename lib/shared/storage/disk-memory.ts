import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Item } from '../collected/item';
import { hashText, type Retired, type Stamp } from '../disk-copy/decisions';

/** A file as we last saw it: our own write, or one that is left alone for `reason`. */
export interface Seen extends Stamp {
  reason?: string;
}

interface Memory {
  /** A handle cannot travel in a message, so a page leaves it here for the worker. */
  picked: FileSystemDirectoryHandle;
  folder: FileSystemDirectoryHandle;
  files: Record<string, Seen>;
  /** Prints of the ids in the folder's copy. */
  ids: Float64Array;
  /** Prints of the settings in our latest backups. */
  settings: number[];
  /** The newest item written, the settings' hash, and when the write began. */
  written: { seq: number; settings: number; at: number };
  markdownWrittenAt: number;
  series: string;
  wholeCopy: { at: number; bytes: number };
}

interface Schema extends DBSchema {
  memory: { key: keyof Memory; value: Memory[keyof Memory] };
  retired: { key: [string, number]; value: Retired };
}

async function withDatabase<Result>(
  work: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result> {
  const database = await openDB<Schema>('disk-copy', 1, {
    upgrade(created) {
      created.createObjectStore('memory');
      created.createObjectStore('retired', { keyPath: ['id', 'print'] });
    },
  });
  return work(database).finally(() => database.close());
}

export function recall<Key extends keyof Memory>(key: Key): Promise<Memory[Key] | undefined> {
  return withDatabase((database) => database.get('memory', key) as Promise<Memory[Key] | undefined>);
}

/** In one transaction. A value of undefined forgets. */
export function remember(values: Partial<Memory>): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('memory', 'readwrite');
    const writes = (Object.keys(values) as (keyof Memory)[]).map((key) => {
      const value = values[key];
      return value === undefined ? store.delete(key) : store.put(value, key);
    });
    await Promise.all([...writes, done]);
  });
}

/** Notes the texts that are about to be erased or edited away, so that a merge does not bring them back. */
export function retire(items: Item[]): Promise<void> {
  const at = Date.now();
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('retired', 'readwrite');
    const writes = items.flatMap(({ id, text, original = text }) =>
      [...new Set([text, original])].map((version) => store.put({ id, print: hashText(version), at })),
    );
    await Promise.all([...writes, done]);
  });
}

export function readRetired(): Promise<Retired[]> {
  return withDatabase((database) => database.getAll('retired'));
}
