import { t } from '@/lib/shared/i18n';
import { sleep, waitFor } from '@/lib/shared/wait';
import { type Composer, offersSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { wordsOf } from '../draft/draft-start';
import { commit, readNewestBubble } from './commit';
import { BUTTON, type Gesture, replay } from './gesture';
import type { KnownKeys } from './known-keys';
import { type Outcome, watchOutcome } from './outcome';

export type Delivery = Outcome | 'key-ignored' | 'send-disabled' | 'draft-changed';

export interface Courier {
  /** Sends the draft as we have just left it, by replaying `gesture`. */
  deliver(composer: Composer, gesture: Gesture): Promise<Delivery>;
  /** Follows a gesture that is about to reach the site untouched. */
  observe(gesture: Gesture, message: string): Promise<Outcome>;
  isWatching(): boolean;
}

/** Nothing signals that the site's state has caught up with its editor. After one miss we wait longer. */
const CATCH_UP_MS = { usual: 200, afterMiss: 800 };
const KEY_PATIENCE_MS = 1200;

interface Listeners {
  onSent(words: string): void;
  onBubble(message: string): void;
}

export function createCourier(tab: Context, keys: KnownKeys, { onSent, onBubble }: Listeners): Courier {
  const { site, chat, notices } = tab;
  let catchUpMs = CATCH_UP_MS.usual;
  let latestWatch = 0;
  let isWatching = false;

  async function follow(
    gesture: Gesture,
    message: string,
    act: () => unknown,
    ms?: number,
  ): Promise<Outcome> {
    const watch = ++latestWatch;
    const visit = chat.get()?.visit;
    if (!visit) return 'left';
    const bubbleBefore = readNewestBubble(tab);
    isWatching = true;
    chat.expectId(true);
    await act();
    const outcome = await watchOutcome(tab, visit, message, ms);
    // A later gesture on the same draft has taken over, and the send is its to record.
    if (watch !== latestWatch) return 'left';
    isWatching = false;
    if (outcome === 'line-break') keys.learn(gesture, 'breaks');
    if (outcome === 'sent') {
      keys.learn(gesture, 'sends');
      onSent(wordsOf(message));
      onBubble(message);
      void commit(tab, visit, message, bubbleBefore).then((hasPrefix) => {
        if (!tab.isAlive()) return;
        onBubble(message);
        if (hasPrefix) return;
        catchUpMs = CATCH_UP_MS.afterMiss;
        notices.show({ tone: 'error', text: t('noticeWentWithout', site.name) });
      });
    } else if (outcome !== 'left') chat.expectId(false);
    return outcome;
  }

  return {
    isWatching: () => isWatching,
    observe: (gesture, message) => follow(gesture, message, () => sleep(0)),

    async deliver(composer, gesture) {
      const visit = chat.get()?.visit;
      const message = readDraft(composer.editor, site);
      await sleep(catchUpMs);
      const isOffered = await waitFor(() => offersSend(composer), 1500, visit?.signal);
      if (!visit?.isAlive()) return 'left';
      if (!composer.editor.isConnected || readDraft(composer.editor, site) !== message)
        return 'draft-changed';
      if (!isOffered) return 'send-disabled';
      if (gesture.type !== 'key') return follow(gesture, message, () => replay(gesture, composer));

      const outcome = await follow(gesture, message, () => replay(gesture, composer), KEY_PATIENCE_MS);
      if (outcome !== 'nothing') return outcome;
      if (keys.meaningOf(gesture) !== 'sends') return 'key-ignored';
      return follow(BUTTON, message, () => replay(BUTTON, composer));
    },
  };
}
