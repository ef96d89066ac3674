import { guarded } from '@/lib/shared/faults';
import { FOLDED } from '@/lib/sites/visible';
import type { Context } from '../context';
import { listen } from '../lifetime';
import { type Urgency, watchPage } from './page-ticks';

const BURST_MS = 1000;
const OWN_PARTS = 'sis-ceremony, sis-findings, sis-heading';

function isOwnDrawing({ target, attributeName, addedNodes }: MutationRecord): boolean {
  const node = attributeName ? target : addedNodes[0];
  return (
    node instanceof Element &&
    node.matches(attributeName ? `sis-companion, sis-ceremony, [${FOLDED}]` : OWN_PARTS)
  );
}

/** Keeps `tab.view` and the current chat in step with the page and its URL. */
export function followPage(tab: Context): void {
  const { chat, view, queue, signal } = tab;
  const look = (): 'busy' | 'calm' => (guarded(tab.look)?.isReplying ? 'busy' : 'calm');
  const sync = (): void => void (tab.isAlive() && chat.sync());
  window.addEventListener('popstate', sync, { signal });
  // Without the Navigation API, the look that follows the site's re-render notices the new URL.
  window.navigation?.addEventListener('currententrychange', () => queueMicrotask(sync), { signal });

  let lastKeyAt = Number.NEGATIVE_INFINITY;
  let keyBeforeAt = lastKeyAt;
  listen(tab, 'keydown', ({ timeStamp }) => {
    keyBeforeAt = lastKeyAt;
    lastKeyAt = timeStamp;
  });
  function urgencyOf(change: MutationRecord): Urgency {
    const { target, attributeName } = change;
    const { composer } = view.get();
    if (!composer?.box.contains(target)) return isOwnDrawing(change) ? 'never' : 'now';
    if (composer.editor.contains(target)) return attributeName === 'contenteditable' ? 'now' : 'never';
    // The sites update the composer's controls at every key, but Send appears only at the first. The changes
    // that further typing causes can wait until it pauses.
    const isTyping = queue.isBusy.get() || performance.now() - keyBeforeAt < BURST_MS;
    return isTyping ? 'later' : 'now';
  }
  // Look at once when another chat opens, because it has a new composer. Making room for the chip later would
  // move Send just as the user is about to click it.
  chat.onVisit(watchPage(tab, look, urgencyOf));
}
