import { browser } from 'wxt/browser';
import { handle } from '@/lib/shared/messages/channel';
import { loadSessionRecord, saveSessionRecord } from '@/lib/shared/messages/chat';
import { parseChatRecord } from '@/lib/shared/storage/chat-records';

const tabKey = (tabId: number | undefined): string => `chat:tab:${tabId}`;

/** Keeps the records that must not reach the disk. Content scripts cannot use `storage.session` themselves. */
export function serveSessionRecords(): void {
  const { session } = browser.storage;
  handle(loadSessionRecord, async ({ key }, { tab }) => {
    const name = key ?? tabKey(tab?.id);
    return parseChatRecord((await session.get(name))[name]) ?? null;
  });
  handle(saveSessionRecord, ({ key, record }, { tab }) => {
    const name = key ?? tabKey(tab?.id);
    return record ? session.set({ [name]: record }) : session.remove(name);
  });
  browser.tabs.onRemoved.addListener((tabId) => void session.remove(tabKey(tabId)));
}
