import type { Browser } from 'wxt/browser';
import type { StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import { withItems } from '@/lib/shared/storage/collected-database';
import { applyChange } from '@/lib/shared/storage/collected-items';

type Tab = Browser.tabs.Tab;

const UNDO_MS = 10 * 60_000;

/** An item's id names the tab that stored it, so that no other can undo it, even after the worker has stopped. */
export const idPrefix = (id: string, tab: Tab | undefined): string => `${id}.${tab?.id ?? ''}.`;

/** Moves to the bin what this tab has just stored under `id`. */
export async function undoCollect(id: string, tab: Tab | undefined): Promise<void> {
  const prefix = idPrefix(id, tab);
  const ids = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
  const items = (await withItems('readonly', (store) => store.index('id').getAll(ids))) as StoredItem[];
  const seqs = items
    .filter((item) => /^\d+$/.test(item.id.slice(prefix.length)) && Date.now() - item.createdAt < UNDO_MS)
    .map(({ seq }) => seq);
  if (seqs.length === 0) throw new Error(t('captureUndoTooLate'));
  await applyChange({ type: 'bin', seqs });
}
