import * as v from 'valibot';
import { t } from '../i18n';
import { chatLink } from './chat-link';
import { type Erasure, type IncomingItem, ITEM_LIMIT_MB, type Item, isTooLarge } from './item';
import { LimitError, MOST_ITEMS } from './limits';

/** What a file holds, whichever kind it is. */
export interface FileContents {
  items: IncomingItem[];
  /** Lines of a text file that lie in no item, counted from 1. */
  looseLines: number[];
  /** Blocks with nothing filled in. */
  blankBlocks: number;
  /** The first lines of blocks that have no end marker. */
  unclosedLines: number[];
  settings?: unknown;
  /** Only in the backup of a copy on disk, and not in those that version 0.2 wrote. */
  erased?: Erasure[];
}

export const noContents = (): FileContents => ({
  items: [],
  looseLines: [],
  blankBlocks: 0,
  unclosedLines: [],
});

export function addItem({ items }: FileContents, item: IncomingItem): void {
  if (isTooLarge(item.text))
    throw new LimitError(t('collectedItemTooLarge', items.length + 1, ITEM_LIMIT_MB));
  if (items.push(item) > MOST_ITEMS)
    throw new LimitError(t('collectedManyItems', MOST_ITEMS.toLocaleString('en')));
}

/** How a kind of file is written: its head, its entries with a separator between them, its tail. */
export interface FileLayout {
  head: string;
  entry(item: Item): string;
  separator: string;
  tail: string;
}

/** The version of both file formats. */
export const FILE_VERSION = 1;

// Only the unambiguous form: `Date.parse` would guess at 01/02/2024, and at a missing time zone.
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)$/;
const time = v.pipe(v.string(), v.regex(ISO_TIME), v.transform(Date.parse), v.finite());

const recordSchema = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  text: v.string(),
  createdAt: time,
  site: v.nullish(v.picklist(['chatgpt', 'claude'])),
  url: v.nullish(
    v.pipe(
      v.string(),
      v.transform((address) => chatLink(address)),
    ),
  ),
  chatTitle: v.nullish(v.string()),
  question: v.nullish(v.string()),
  original: v.nullish(v.string()),
  editedAt: v.nullish(time),
  deletedAt: v.nullish(time),
  changedAt: v.nullish(time),
  earlier: v.nullish(v.array(v.number())),
  conflictOf: v.nullish(v.string()),
});

const toIso = (at: number | undefined): string | undefined =>
  at === undefined ? at : new Date(at).toISOString();

export function toRecord({
  id,
  text,
  createdAt,
  site,
  url,
  chatTitle,
  question,
  original,
  editedAt,
  deletedAt,
  changedAt,
  earlier,
  conflictOf,
}: Item): Record<keyof Item, unknown> {
  return {
    id,
    createdAt: toIso(createdAt),
    site,
    url,
    chatTitle,
    question,
    editedAt: toIso(editedAt),
    deletedAt: toIso(deletedAt),
    changedAt: toIso(changedAt),
    earlier,
    conflictOf,
    text,
    original,
  };
}

/** `place` names the record in an error: "Item 3" or "Line 12". */
export function fromRecord(record: unknown, place: () => string): Item {
  const { success, output, issues } = v.safeParse(recordSchema, record, { abortEarly: true });
  if (success)
    return Object.fromEntries(Object.entries(output).filter(([, value]) => value != null)) as unknown as Item;
  const field = v.getDotPath(issues[0]) ?? 'text';
  throw new Error(
    t(
      field.endsWith('At') ? 'collectedBadTime' : 'collectedBadField',
      place(),
      field,
      issues[0].received.slice(0, 60),
    ),
  );
}

/** The file is sound, but only a later version of the extension can read it. */
export class NewerFileError extends Error {}

export function assertReadableVersion(version: unknown): void {
  if (typeof version !== 'number' || version < 1) throw new Error(t('collectedNoVersion'));
  if (version > FILE_VERSION) throw new NewerFileError(t('collectedFileNewer', version));
}
