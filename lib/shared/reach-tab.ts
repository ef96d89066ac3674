import { type Browser, browser } from 'wxt/browser';
import { siteAt } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';
import { sendToTab } from './messages/channel';
import { getStatus, type TabStatus } from './messages/chat';
import { sleep } from './wait';

/** How long to wait for a tab: a message to a frozen page never resolves or rejects. */
const PATIENCE_MS = 3000;

/** The browser tells us the address only of tabs that we may run in. */
export function siteOf({ url }: Browser.tabs.Tab): Site | undefined {
  return url && URL.canParse(url) ? siteAt(new URL(url)) : undefined;
}

export function unlessSilent<T>(request: Promise<T>): Promise<T | undefined> {
  return Promise.race([request.catch(() => undefined), sleep(PATIENCE_MS).then(() => undefined)]);
}

/** Undefined when our script in that tab is missing or does not answer. */
export function askStatus(tabId: number): Promise<TabStatus | undefined> {
  return unlessSilent(sendToTab(tabId, getStatus, null));
}

/** Injects our script into a tab, and says whether it ran. Reloading instead would erase a temporary chat. */
export async function reconnect(tabId: number): Promise<boolean> {
  const started = browser.scripting.executeScript({ target: { tabId }, files: ['/content-scripts/chat.js'] });
  return (await unlessSilent(started)) !== undefined;
}
