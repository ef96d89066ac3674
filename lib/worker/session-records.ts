import { browser } from 'wxt/browser';
import { handle, type Sender } from '@/lib/shared/messages/channel';
import { loadSessionRecord, saveSessionRecord } from '@/lib/shared/messages/chat';
import { listKeys } from '@/lib/shared/storage/all-records';
import { parseChatRecord, STRANDED_KEY, toStoredRecord } from '@/lib/shared/storage/chat-records';

const PRIVATE_WINDOW = 'chat:private:';
const tabKey = (tabId: number | undefined): string => `chat:tab:${tabId}`;
const strandedKey = (tabId: number | undefined): string => `${tabKey(tabId)}:stranded`;

function nameOf(key: string | undefined, { tab }: Sender): string {
  if (!key) return tabKey(tab?.id);
  if (key === STRANDED_KEY) return strandedKey(tab?.id);
  return tab?.incognito ? PRIVATE_WINDOW + key : key;
}

/** Private windows share their cookies and chats, so their records go with the last of them. */
async function forgetPrivateWindows(): Promise<void> {
  const { session } = browser.storage;
  const keys = await listKeys(session, PRIVATE_WINDOW);
  if (keys.length > 0 && !(await browser.windows.getAll()).some(({ incognito }) => incognito))
    await session.remove(keys);
}

/** A tab that the browser discards to save memory comes back under another id. */
async function moveRecords(oldId: number, newId: number): Promise<void> {
  const { session } = browser.storage;
  for (const keyOf of [tabKey, strandedKey]) {
    const record = (await session.get(keyOf(oldId)))[keyOf(oldId)];
    if (record) await session.set({ [keyOf(newId)]: record });
    await session.remove(keyOf(oldId));
  }
}

/** Keeps the records that must not reach the disk. Content scripts cannot use `storage.session` themselves. */
export function serveSessionRecords(): void {
  const { session } = browser.storage;
  handle(loadSessionRecord, async ({ key }, sender) => {
    const name = nameOf(key, sender);
    return parseChatRecord((await session.get(name))[name]) ?? null;
  });
  handle(saveSessionRecord, ({ key, record }, sender) => {
    const name = nameOf(key, sender);
    return record ? session.set({ [name]: toStoredRecord(record) }) : session.remove(name);
  });
  browser.tabs.onRemoved.addListener((tabId) => void session.remove([tabKey(tabId), strandedKey(tabId)]));
  browser.tabs.onReplaced.addListener((newId, oldId) => void moveRecords(oldId, newId));
  browser.windows.onRemoved.addListener(() => void forgetPrivateWindows());
}
