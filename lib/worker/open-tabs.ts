import { browser } from 'wxt/browser';
import { sendToTab } from '@/lib/shared/messages/channel';
import { getStatus } from '@/lib/shared/messages/chat';
import { injectInto } from '@/lib/shared/reach-tab';
import { SITE_MATCHES } from '@/lib/sites/matches';

async function takeOver(tabId: number): Promise<void> {
  try {
    await sendToTab(tabId, getStatus, null);
  } catch {
    await injectInto(tabId);
  }
}

/**
 * Chrome leaves open tabs without our script when the extension is installed, updated or enabled.
 * No event announces all three, but each empties `storage.session`.
 */
export async function takeOverOpenTabs(): Promise<void> {
  if (import.meta.env.FIREFOX || (await browser.storage.session.get('started')).started) return;
  const tabs = await browser.tabs.query({ url: SITE_MATCHES, discarded: false });
  await Promise.allSettled(tabs.map(({ id }) => id !== undefined && takeOver(id)));
  await browser.storage.session.set({ started: true });
}
