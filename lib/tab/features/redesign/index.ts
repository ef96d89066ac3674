import { browser } from 'wxt/browser';
import { taughtLayoutKey } from '@/lib/shared/storage/taught-layouts';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { FIELD, isEmptyField } from '@/lib/sites/fallback/surroundings';
import { findVisible, isEnabled } from '@/lib/sites/visible';
import type { PageView } from '@/lib/tab/chat/page-view';
import { listen } from '@/lib/tab/lifetime';
import { guessMessages } from './messages';
import type { RedesignNeeds } from './needs';
import { runFallback } from './run';

/**
 * Starts the fallback once the page does not fit the known layouts, or if the user has pointed out a layout.
 */
export function watchForRedesign(tab: RedesignNeeds): () => Promise<Guesser> {
  const { site, chat, view } = tab;
  const field = `:is(${FIELD}):not(${site.standIn})`;
  let started: Promise<Guesser> | undefined;
  function start(): Promise<Guesser> {
    // Deferred, because `runFallback` calls `tab.look`, and we may be inside such a call already.
    started ??= Promise.resolve(tab).then(runFallback);
    return started;
  }

  function isUnexplained({ composer, isReplying }: PageView): unknown {
    if (!composer) return chat.get() && findVisible(document, field);
    // A redesign can make Send and Stop match each other's selectors. The signs of that are Stop beside a
    // draft that has text, or an enabled Send beside an empty one.
    if (isReplying) return !isEmptyField(composer.editor);
    const send = composer.findSend();
    return send ? isEnabled(send) && isEmptyField(composer.editor) : !composer.showsIdle();
  }

  guessMessages(tab);
  view.subscribe((seen) => started ?? (isUnexplained(seen) && start()));
  // Typing reaches us even from a field that no selector can, such as one in a shadow root.
  listen(tab, 'input', () => started ?? (chat.get() && !view.get().composer && start()));
  const key = taughtLayoutKey(site.id);
  browser.storage.local
    .get(key)
    .then((stored) => stored[key] && start())
    .catch(() => {});
  return start;
}
