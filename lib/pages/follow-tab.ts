import { type Browser, browser } from 'wxt/browser';
import { handle } from '@/lib/shared/messages/channel';
import { statusChanged, type TabStatus } from '@/lib/shared/messages/chat';
import { createCell, type Observable } from '@/lib/shared/observable';
import { askStatus, siteOf } from '@/lib/shared/reach-tab';
import { SITE_MATCHES } from '@/lib/sites/matches';
import type { Site } from '@/lib/sites/types';
import { findBlockedSites } from './site-access';

/** What the side panel or the popup knows of the tab that it follows. */
export type TabView =
  | { kind: 'loading' }
  | { kind: 'elsewhere'; blocked: Site[] }
  | { kind: 'silent'; tabId: number; site: Site }
  | { kind: 'answering'; tabId: number; site: Site; status: TabStatus };

export interface FollowedTab extends Observable<TabView> {
  refresh(): Promise<void>;
}

/** The active tab of this window. A page that is itself in a tab takes the chat tab that was used last. */
async function findTab(): Promise<Browser.tabs.Tab | undefined> {
  const own = await browser.tabs.getCurrent();
  if (!own) return (await browser.tabs.query({ active: true, currentWindow: true }))[0];
  return (await browser.tabs.query({ url: SITE_MATCHES, discarded: false }))
    .filter(({ incognito }) => incognito === own.incognito)
    .toSorted((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0))[0];
}

async function viewOf(tab: Browser.tabs.Tab | undefined): Promise<TabView> {
  const site = tab && siteOf(tab);
  const blocked = await findBlockedSites();
  if (!site || tab.id === undefined || blocked.includes(site)) return { kind: 'elsewhere', blocked };
  const status = await askStatus(tab.id);
  if (status) return { kind: 'answering', tabId: tab.id, site, status };
  return tab.status === 'loading' ? { kind: 'loading' } : { kind: 'silent', tabId: tab.id, site };
}

/** Tracks the current tab and its status for as long as this page is open. */
export function followTab(): FollowedTab {
  const view = createCell<TabView>({ kind: 'loading' });
  let followedId: number | undefined;
  let latestLook = 0;

  async function refresh(): Promise<void> {
    const look = ++latestLook;
    const tab = await findTab();
    if (look !== latestLook) return;
    // Drop the previous tab's controls at once, so that a click cannot reach it while the new tab is answering.
    if (tab?.id !== followedId && 'tabId' in view.get()) view.set({ kind: 'loading' });
    followedId = tab?.id;
    const next = await viewOf(tab);
    if (look === latestLook && JSON.stringify(next) !== JSON.stringify(view.get())) view.set(next);
  }

  const onChange = (): void => void refresh();
  browser.tabs.onActivated.addListener(onChange);
  browser.tabs.onRemoved.addListener(onChange);
  browser.tabs.onUpdated.addListener((_id, { status, url }) => (status || url) && onChange());
  browser.permissions.onAdded.addListener(onChange);
  browser.permissions.onRemoved.addListener(onChange);
  handle(statusChanged, (_status, { tab }) => void (tab?.id === followedId && onChange()));
  onChange();
  return { get: view.get, subscribe: view.subscribe, refresh };
}
