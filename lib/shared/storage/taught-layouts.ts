import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { SiteId, TaughtLayout } from '@/lib/sites/types';
import { watchKey } from './watch-key';

function isSelector(text: string): boolean {
  try {
    document.documentElement.matches(text);
    return true;
  } catch {
    return false;
  }
}

export const taughtLayoutKey = (site: SiteId): string => `layout:${site}`;

function parseTaughtLayout(stored: unknown): TaughtLayout | undefined {
  const selector = v.custom<string>((input) => typeof input === 'string' && isSelector(input));
  return v.is(v.object({ editor: selector, send: selector, sendFace: v.string() }), stored)
    ? stored
    : undefined;
}

export async function loadTaughtLayout(site: SiteId): Promise<TaughtLayout | undefined> {
  const key = taughtLayoutKey(site);
  return parseTaughtLayout((await browser.storage.local.get(key))[key]);
}

export function saveTaughtLayout(site: SiteId, layout: TaughtLayout): Promise<void> {
  return browser.storage.local.set({ [taughtLayoutKey(site)]: layout });
}

export function forgetTaughtLayout(site: SiteId): Promise<void> {
  return browser.storage.local.remove(taughtLayoutKey(site));
}

/** Calls `listener` on each change. Returns the way to stop. */
export function watchTaughtLayout(site: SiteId, listener: (layout?: TaughtLayout) => void): () => void {
  return watchKey(taughtLayoutKey(site), (stored) => listener(parseTaughtLayout(stored)));
}
