import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { type Message, sendToTab } from '@/lib/shared/messages/channel';
import { SITE_MATCHES } from '@/lib/sites/matches';

/** Acts on the chat beside the panel or, from a full tab, on the chat last used, which comes to the front. */
export async function sendToChat<Payload, Reply>(
  message: Message<Payload, Reply>,
  payload: Payload,
): Promise<Reply> {
  const [beside] = await browser.tabs.query({ url: SITE_MATCHES, active: true, currentWindow: true });
  const open = await browser.tabs.query({ url: SITE_MATCHES, discarded: false });
  const tab = beside ?? open.sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0))[0];
  if (tab?.id === undefined) throw new Error(t('collectedNoChat'));
  if (!beside) {
    await browser.tabs.update(tab.id, { active: true });
    await browser.windows.update(tab.windowId, { focused: true });
  }
  return sendToTab(tab.id, message, payload).catch((error: Error) => {
    throw /receiving end|nothing answered/i.test(error.message) ? new Error(t('collectedChatSilent')) : error;
  });
}
