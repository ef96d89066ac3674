import { findVisible } from '@/lib/sites/visible';
import type { Context } from '../context';
import { type Lifetime, listen } from '../lifetime';

let wasHydrated = false;

/** Changing the server's HTML before React has taken it over breaks the page. */
export function isHydrated({ site }: Pick<Context, 'site'>): boolean {
  wasHydrated ||= document.readyState !== 'loading' && !findVisible(document, site.standIn);
  return wasHydrated;
}

/**
 * Calls `listener` at each look that may find newly mounted messages. During a reply, those are the first
 * `looksAtStart`, and a few after the user scrolls.
 */
export function onMount(
  tab: Lifetime & Pick<Context, 'chat' | 'view'>,
  looksAtStart: number,
  listener: () => void,
): void {
  let looksLeft = looksAtStart;
  const noteScroll = (): void => {
    looksLeft = 4;
  };
  for (const type of ['wheel', 'touchmove', 'pointerdown'] as const) {
    window.addEventListener(type, noteScroll, { capture: true, passive: true, signal: tab.signal });
  }
  listen(tab, 'keydown', ({ key }) => /^(?:Page|Home|End|Arrow)/.test(key) && noteScroll());
  tab.chat.subscribe(() => {
    looksLeft = Math.max(looksLeft, looksAtStart);
  });
  tab.view.subscribe(({ isReplying }) => {
    if (!isReplying) looksLeft = looksAtStart;
    if (!isReplying || looksLeft-- > 0) listener();
  });
}
