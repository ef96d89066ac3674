import { dueCycle } from '@/lib/protocol/plan';
import { t } from '@/lib/shared/i18n';
import { handle } from '@/lib/shared/messages/channel';
import { cancelHandshake } from '@/lib/shared/messages/surfaces';
import type { Composer } from '@/lib/sites/composer';
import { hasRichContent } from '@/lib/tab/draft/draft';
import { listen, onEnd } from '@/lib/tab/lifetime';
import { BUTTON } from '@/lib/tab/send/gesture';
import { isLoaded } from '@/lib/tab/send/page-chat';
import type { GestureHandler } from '@/lib/tab/send/route-gestures';
import type { HandshakeNeeds } from './needs';
import { returnHeldDrafts } from './return-held-drafts';
import { createHandshake } from './run';

/** Starts a handshake in place of a first message when the user has chosen that, and returns a held draft. */
export function startHandshake(tab: HandshakeNeeds): { takeGesture: GestureHandler } {
  const { site, chat, preferences, takeover, sends } = tab;
  const heldDrafts = returnHeldDrafts(tab);
  const shakeHands = createHandshake(tab, start);

  const isPlain = (composer: Composer): boolean =>
    !sends.attachments.mayExist(composer) && !hasRichContent(composer.editor, site);

  function isFirstCycleDue(): boolean {
    const record = chat.get()?.record;
    return record !== undefined && dueCycle(record, preferences.get().setup) === 1;
  }

  /** A notice can wait long for its answer, and meanwhile the draft may gain a file or the choice of boot may change. */
  function start(): void {
    const composer = tab.findComposer();
    if (composer && isPlain(composer) && isFirstCycleDue()) void heldDrafts.run(shakeHands);
    else sends.start({ gesture: BUTTON });
  }

  onEnd(tab, handle(cancelHandshake, takeover.cancel));
  // A page that returns from the back/forward cache must not go on sending.
  listen(tab, 'pagehide', ({ persisted }) => persisted && takeover.cancel());

  return {
    takeGesture({ gesture, meaning, composer, words }) {
      if (takeover.isActive.get()) return true;
      const isWanted = preferences.get().settings.bootStyle === 'handshake' && isLoaded(tab);
      if (!isWanted || !isFirstCycleDue() || meaning === 'breaks') return false;
      // A record can hold only one draft. While it does, another message is sent normally, with the protocol
      // in front of it. So is one with files or formatting, which could not be put back.
      if (heldDrafts.isBusy() || !words.trim() || !isPlain(composer) || site.ownCommand?.test(words))
        return false;
      if (meaning === 'sends') start();
      // Only passing a key to the site shows whether it sends, and that would send the message before the
      // handshake. So for a key that has never been seen to send, ask the user.
      else {
        sends.questions.ask({
          text: t('handshakeAsk'),
          yes: { label: t('actionStart'), run: start },
          acceptsRepeat: true,
          onNewLine: () => sends.memory.noteLineBreak(gesture),
        });
      }
      return true;
    },
  };
}
