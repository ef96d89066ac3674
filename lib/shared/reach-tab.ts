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

/** Starts in an open tab what the manifest starts in a new one. Injecting the script alone adds none of its style sheets. */
export async function injectInto(tabId: number): Promise<true> {
  const { js = [], css = [] } = browser.runtime.getManifest().content_scripts?.[0] ?? {};
  // Firefox gives these as whole addresses.
  const pathsOf = (files: string[]) =>
    files.map((file) => new URL(file, browser.runtime.getURL('/')).pathname as '/content-scripts/chat.js');
  const target = { tabId };
  if (css.length > 0) await browser.scripting.insertCSS({ target, files: pathsOf(css) });
  await browser.scripting.executeScript({ target, files: pathsOf(js) });
  return true;
}

/** Says whether our script now runs in the tab. Reloading instead would erase a temporary chat. */
export async function reconnect(tabId: number): Promise<boolean> {
  return (await unlessSilent(injectInto(tabId))) ?? false;
}
