import { browser } from 'wxt/browser';
import { SITES } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';

const originOf = ({ host }: Site): string => `https://${host}/*`;

/** The sites whose access the user has withdrawn in the browser's settings. */
export async function findBlockedSites(): Promise<Site[]> {
  const allowed = await Promise.all(
    SITES.map((site) => browser.permissions.contains({ origins: [originOf(site)] })),
  );
  return SITES.filter((_site, index) => !allowed[index]);
}

/** Call in the same task as the user's click, or the browser refuses to ask. */
export function requestAccess(sites: Site[]): Promise<boolean> {
  return browser.permissions.request({ origins: sites.map(originOf) });
}
