import { findEnabledSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { CATCH_UP_MS, SHORT_MS } from '../draft/delays';
import { listen } from '../lifetime';

/**
 * How long to wait after an insertion: 200 ms on top of the lag that the last few drafts showed. A draft that the
 * site restored had no first keystroke to measure by, so the wait is longer then, and longer still after a miss.
 */
export function catchUpMs(lags: number[], hasMissed: boolean): number {
  const lag = lags.length > 0 ? Math.max(...lags.slice(-3)) : 2 * CATCH_UP_MS;
  return CATCH_UP_MS + Math.max(lag, hasMissed ? 4 * CATCH_UP_MS : 0);
}

/**
 * Returns a list that gains, for each draft, the time that Send took to follow its first keystroke. The site
 * enables Send from the same copy of the draft that it sends, so the one shows the lag of the other.
 */
export function measureStateLag(tab: Context): number[] {
  const lags: number[] = [];
  function onEdit(event: InputEvent | ClipboardEvent): void {
    const field = event.target instanceof Element && event.target.closest('textarea, [contenteditable]');
    if (!field || ((field as HTMLTextAreaElement).value ?? field.textContent)) return;
    const composer =
      event.type === 'paste' || (event as InputEvent).data?.trim() ? tab.findComposer() : undefined;
    if (composer?.editor !== field || findEnabledSend(composer) || composer.showsStop()) return;
    const startedAt = performance.now();
    const observer = new MutationObserver(() => {
      if (!findEnabledSend(tab.findComposer() ?? composer)) return;
      lags.push(performance.now() - startedAt);
      observer.disconnect();
    });
    observer.observe(composer.box, { childList: true, attributes: true, subtree: true });
    setTimeout(() => observer.disconnect(), SHORT_MS);
  }
  listen(tab, 'beforeinput', onEdit);
  listen(tab, 'paste', onEdit);
  return lags;
}
