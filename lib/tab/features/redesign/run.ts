import { loadTaughtLayout, watchTaughtLayout } from '@/lib/shared/storage/taught-layouts';
import { createGuesser, type Guesser } from '@/lib/sites/fallback/guess-composer';
import type { TaughtLayout } from '@/lib/sites/types';
import { onEnd } from '@/lib/tab/lifetime';
import { watchForMisses } from './misses';
import type { RedesignNeeds } from './needs';

/** Puts the fallback behind `tab.findComposer`, for the rest of the page's life. */
export async function runFallback(tab: RedesignNeeds): Promise<Guesser> {
  const { site, chat, view } = tab;
  const guesser = createGuesser(site, {
    isSending: tab.sends.isWatching,
    hasMessages() {
      const current = chat.get();
      return (
        current?.route.kind === 'chat' ||
        (current?.record.trail.some(({ unanswered }) => !unanswered) ?? false)
      );
    },
    isUnused() {
      const current = chat.get();
      return current?.route.kind === 'new' && !current.route.isTemporary && current.record.trail.length === 0;
    },
  });

  const look = (): void => void (tab.isAlive() && tab.look());
  function teach(layout: TaughtLayout | undefined): void {
    guesser.teach(layout);
    look();
  }

  tab.setFallback(guesser.locate);
  view.subscribe(() => guesser.reconsider() && queueMicrotask(look));
  watchForMisses(tab, guesser);
  onEnd(tab, watchTaughtLayout(site.id, teach));
  look();
  // If storage fails, the fallback still works from the page's structure.
  const taught = await loadTaughtLayout(site.id).catch(() => undefined);
  if (taught) teach(taught);
  return guesser;
}
