import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import { browser } from 'wxt/browser';
import type { Item } from '../collected/item';
import { t } from '../i18n';

interface Schema extends DBSchema {
  items: { key: number; value: Item; indexes: { id: string } };
}

type Database = IDBPDatabase<Schema>;
export type ItemStore<Mode extends IDBTransactionMode> = IDBPObjectStore<Schema, ['items'], 'items', Mode>;

const NAME = 'collected';

/** Step n takes the schema from version n to n + 1. Add steps; never change one. */
const MIGRATIONS: ((database: Database) => void)[] = [
  (database) =>
    database
      .createObjectStore('items', { keyPath: 'seq', autoIncrement: true })
      .createIndex('id', 'id', { unique: true }),
];

let connection: Promise<Database> | undefined;

function connect(): Promise<Database> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Schema>(NAME, MIGRATIONS.length, {
    upgrade(database, oldVersion) {
      for (const migrate of MIGRATIONS.slice(oldVersion)) migrate(database);
    },
    blocking(_current, _next, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error) => {
    forget();
    throw error;
  });
  return connection;
}

function explain(error: unknown): unknown {
  if (!(error instanceof DOMException)) return error;
  if (error.name === 'VersionError') return new Error(t('collectedStoreNewer'));
  if (error.name === 'QuotaExceededError') return new Error(t('collectedDiskFull'));
  return new Error(t('collectedStoreFailed', error.message || error.name));
}

/**
 * In a private window Firefox gives our pages no lasting database, so they store through the background page. With
 * "Never remember history" that page is private too, which is the only time that a private page can reach it.
 */
export async function assertNotPrivate(): Promise<void> {
  if (!browser.extension.inIncognitoContext) return;
  const background = await browser.runtime.getBackgroundPage().catch(() => undefined);
  throw new Error(t(background ? 'diskNeverRemember' : 'collectedPrivateWindow'));
}

/** Runs `work` in one transaction: all of it or none. Resolves once a write is on disk. */
export async function withItems<Mode extends 'readonly' | 'readwrite', Result>(
  mode: Mode,
  work: (items: ItemStore<Mode>) => Promise<Result>,
): Promise<Result> {
  if (import.meta.env.FIREFOX) await assertNotPrivate();
  try {
    const transaction = (await connect()).transaction('items', mode, { durability: 'strict' });
    const ended = transaction.done.then(
      () => true,
      () => false,
    );
    try {
      const result = await work(transaction.store);
      await transaction.done;
      return result;
    } catch (error) {
      try {
        transaction.abort();
      } catch {
        // Already aborted by the browser. `transaction.error` then has the real cause.
      }
      await ended;
      throw transaction.error ?? error;
    }
  } catch (error) {
    throw explain(error);
  }
}
