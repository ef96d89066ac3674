import type { SiteId } from '@/lib/sites/types';
import { t } from '../i18n';

/** Domain, project and title are not kept here: they are read from the text. Times are epoch milliseconds. */
export interface Item {
  id: string;
  /** Exactly as given. */
  text: string;
  createdAt: number;
  site?: SiteId;
  /** The chat it came from. Never that of a temporary chat or a private window. */
  url?: string;
  /** That chat's title, and the first 300 characters of the question that the item answered. Never from a private chat. */
  chatTitle?: string;
  question?: string;
  /** The text as first collected, once it has been edited. */
  original?: string;
  editedAt?: number;
  /** Set while it is in the bin. */
  deletedAt?: number;
  /** When it was last reworded, binned or restored. */
  changedAt?: number;
  /** The hashes of the wordings that it has had before, oldest first. */
  earlier?: number[];
  /** When an item was reworded in two places at once, the second wording is an item with the first one's id here. */
  conflictOf?: string;
}

export interface StoredItem extends Item {
  /** Its place in the order of appending. */
  seq: number;
}

/** An item that was deleted for good, with the hashes of its wordings. It keeps an older file from bringing it back. */
export interface Erasure {
  id: string;
  hashes: number[];
}

/** An item read from a file. Blocks kept by hand have only their text. */
export type IncomingItem = Pick<Item, 'text'> & Partial<Item>;

export const MEGABYTE = 1024 * 1024;
export const ITEM_LIMIT_MB = 5;
export const FILE_LIMIT_MB = 200;

export function isTooLarge(text: string): boolean {
  const limit = ITEM_LIMIT_MB * MEGABYTE;
  // A UTF-16 unit is one to three bytes, so few texts need encoding.
  return text.length > limit || (text.length * 3 > limit && new TextEncoder().encode(text).length > limit);
}

export function assertSizes(texts: string[]): void {
  if (texts.some(isTooLarge)) throw new Error(t('collectedTooLarge', ITEM_LIMIT_MB));
}
