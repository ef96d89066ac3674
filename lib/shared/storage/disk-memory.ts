import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Erasure } from '../collected/item';
import type { Retired } from '../disk-copy/old-version';
import type { UnrecordedEdits } from '../disk-copy/reconcile';
import type { SettingsMemory } from '../disk-copy/settings-offer';
import type { TextStyle } from '../files/exact-text';
import { assertNotPrivate } from './collected-database';

/** Enough to tell that a file has been saved since. */
export interface Stamp {
  size: number;
  lastModified: number;
}

/** How to add to the end of a text file without reading it. */
export interface FileEnd extends TextStyle {
  /** Whether the last line has its line end. */
  isLineEnded: boolean;
}

/** The folder as we left it. */
export interface Synced {
  stamps: Record<string, Stamp>;
  /** Of the last part of Collected.md. */
  end: FileEnd;
  /** A hash of each item's id, and of its id with its last change. */
  ids: Float64Array;
  versions: Float64Array;
  erasureCount: number;
}

interface Memory {
  /** A handle cannot travel in a message, so a page leaves it here for the worker. */
  picked: FileSystemDirectoryHandle;
  folder: FileSystemDirectoryHandle;
  synced: Synced;
  unrecorded: UnrecordedEdits;
  erased: Erasure[];
  sharedSettings: SettingsMemory;
  /** Hashes of our own settings that may be in the backup although `sharedSettings` does not say so. */
  settings: number[];
  /** The newest item written, the settings' hash, and when the write began. */
  written: { seq: number; settings: number; at: number };
  series: string;
  wholeCopy: { at: number; bytes: number };
  /** What version 0.2 knew of the folder. These are only ever deleted. */
  files: never;
  ids: never;
  markdownWrittenAt: never;
}

interface Schema extends DBSchema {
  memory: { key: keyof Memory; value: Memory[keyof Memory] };
  retired: { key: [string, number]; value: Retired };
}

async function withDatabase<Result>(
  work: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result> {
  if (import.meta.env.FIREFOX) await assertNotPrivate();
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

export function noteErasures(erasures: Erasure[]): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('memory', 'readwrite', { durability: 'strict' });
    async function add(): Promise<void> {
      const known = ((await store.get('erased')) ?? []) as Erasure[];
      await store.put(known.concat(erasures), 'erased');
    }
    await Promise.all([add(), done]);
  });
}

/** Only version 0.2 wrote these. */
export function readRetired(): Promise<Retired[]> {
  return withDatabase((database) => database.getAll('retired'));
}

export function forgetRetired(): Promise<void> {
  return withDatabase((database) => database.clear('retired'));
}
