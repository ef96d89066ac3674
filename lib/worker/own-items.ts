// What a chat tab may do with the items that it has stored itself.
import type { Browser } from 'wxt/browser';
import { withFields } from '@/lib/shared/collected/edit-fields';
import { readFields } from '@/lib/shared/collected/fields';
import { assertSizes, type StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import type { ItemLabels } from '@/lib/shared/messages/collected';
import { withItems } from '@/lib/shared/storage/collected-database';
import { applyChange, readOlderItems } from '@/lib/shared/storage/collected-items';

type Tab = Browser.tabs.Tab;

const UNDO_MS = 10 * 60_000;
/** A Collect may have to wait for one batch to be read. */
const BATCH = 100;

/** An item's id names the tab that stored it, so that no other can change it, even after the worker has stopped. */
export const idPrefix = (id: string, tab: Tab | undefined): string => `${id}.${tab?.id ?? ''}.`;

async function readOwnItems(id: string, tab: Tab | undefined): Promise<StoredItem[]> {
  const prefix = idPrefix(id, tab);
  const ids = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
  const items = (await withItems('readonly', (store) => store.index('id').getAll(ids))) as StoredItem[];
  return items.filter((item) => /^\d+$/.test(item.id.slice(prefix.length)));
}

/** Moves to the bin what this tab has just stored under `id`. */
export async function undoCollect(id: string, tab: Tab | undefined): Promise<void> {
  const recent = (await readOwnItems(id, tab)).filter(({ createdAt }) => Date.now() - createdAt < UNDO_MS);
  if (recent.length === 0) throw new Error(t('captureUndoTooLate'));
  await applyChange({ type: 'bin', seqs: recent.map(({ seq }) => seq) });
}

/** Has no time limit, because the fields stay in the page for as long as the user takes over them. */
export async function labelCollect({ id, title, project }: ItemLabels, tab: Tab | undefined): Promise<void> {
  const [item] = await readOwnItems(id, tab);
  if (!item) throw new Error(t('collectedGone'));
  const text = withFields(item.text, { ...readFields(item.text), title, project });
  assertSizes([text]);
  if (text !== item.text) await applyChange({ type: 'edit', seq: item.seq, text });
}

/** Only the end of a link names the chat: on ChatGPT the project's part before it comes and goes. */
const chatIdOf = (url: string | undefined): string | undefined => url?.split('/').findLast(Boolean);

/** The key of each chat's oldest item, once it is known, so that the next Collect need not read the whole store again. */
const oldestOfChat = new Map<string | undefined, number>();

async function readChatProject(id: string, tab: Tab | undefined): Promise<string> {
  const [own] = await readOwnItems(id, tab);
  if (!own?.url) return '';
  const chatId = chatIdOf(own.url);
  let [before, oldest] = [own.seq, own.seq];
  while (before > (oldestOfChat.get(chatId) ?? 1)) {
    const batch = await readOlderItems(before, BATCH);
    for (const { seq, url, text, deletedAt } of batch.toReversed()) {
      if (chatIdOf(url) !== chatId) continue;
      oldest = seq;
      const { project } = readFields(text);
      if (project && deletedAt === undefined) return project;
    }
    before = batch[0]?.seq ?? 0;
  }
  oldestOfChat.set(chatId, oldest);
  return '';
}

let lastReading: Promise<unknown> = Promise.resolve();

/**
 * The project of the newest item that has one, among the earlier items from the same chat as the item `id`. Requests
 * take turns, because several readings of a large store at once slow down the next Collect.
 */
export function findChatProject(id: string, tab: Tab | undefined): Promise<string> {
  const reading = lastReading.then(() => readChatProject(id, tab));
  lastReading = reading.catch(() => {});
  return reading;
}
