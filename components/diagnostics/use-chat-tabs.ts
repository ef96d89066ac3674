import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { SITE_MATCHES } from '@/lib/sites/matches';
import { siteAt } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';

export interface ChatTab {
  id: number;
  site: Site;
  title: string;
  /** Absent while a page is loading. */
  loadedUrl?: string;
}

async function listChatTabs(): Promise<ChatTab[]> {
  const tabs = await browser.tabs.query({ url: SITE_MATCHES });
  return tabs
    .sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0))
    .flatMap(({ id, url, title = '', status }) => {
      const site = url && siteAt(new URL(url));
      return site && id !== undefined
        ? [{ id, site, title, loadedUrl: status === 'loading' ? undefined : url }]
        : [];
    });
}

/** The open tabs of the two sites, the one last used first; undefined until they are known. */
export function useChatTabs(): ChatTab[] | undefined {
  const [tabs, setTabs] = useState<ChatTab[]>();
  useEffect(() => {
    const refresh = (): void => void listChatTabs().then(setTabs, () => setTabs([]));
    // Firefox still lists a tab while it announces its removal.
    const drop = (closedId: number): void => setTabs((listed) => listed?.filter(({ id }) => id !== closedId));
    refresh();
    browser.tabs.onUpdated.addListener(refresh);
    browser.tabs.onRemoved.addListener(drop);
    return () => {
      browser.tabs.onUpdated.removeListener(refresh);
      browser.tabs.onRemoved.removeListener(drop);
    };
  }, []);
  return tabs;
}
