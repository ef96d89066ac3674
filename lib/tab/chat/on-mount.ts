import type { Context } from '../context';
import { type Lifetime, listen } from '../lifetime';

const LOOKS_AFTER_CAUSE = 4;

/** Calls `listener` at each look that may find newly mounted messages. During a reply, they mount only when the user scrolls. */
export function onMount(tab: Lifetime & Pick<Context, 'chat' | 'view'>, listener: () => void): void {
  let wasReplying = false;
  let hasScrolled = false;
  let looksLeft = 0;
  const noteScroll = (): void => {
    hasScrolled = true;
  };
  for (const type of ['wheel', 'touchmove', 'pointerdown'] as const) {
    window.addEventListener(type, noteScroll, { capture: true, passive: true, signal: tab.signal });
  }
  listen(tab, 'keydown', ({ key }) => /^(?:Page|Home|End|Arrow)/.test(key) && noteScroll());
  tab.chat.subscribe(noteScroll);
  tab.view.subscribe(({ isReplying }) => {
    if (!isReplying || !wasReplying || hasScrolled) looksLeft = LOOKS_AFTER_CAUSE;
    wasReplying = isReplying;
    hasScrolled = false;
    if (looksLeft-- > 0) listener();
  });
}
