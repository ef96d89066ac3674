import { dueCycle } from '@/lib/protocol/plan';
import { handle } from '@/lib/shared/messages/channel';
import { cancelHandshake } from '@/lib/shared/messages/surfaces';
import type { Composer } from '@/lib/sites/composer';
import { hasRichContent } from '@/lib/tab/draft/draft';
import { onEnd } from '@/lib/tab/lifetime';
import { isLoaded } from '@/lib/tab/send/ride-along';
import type { GestureTaker } from '@/lib/tab/send/send-path';
import type { HandshakeNeeds } from './needs';
import { offerToCopy } from './offer-to-copy';
import { begin, resume } from './run';

/** Starts a handshake in place of a first message when the user has chosen that, and returns a held draft. */
export function startHandshake(tab: HandshakeNeeds): { takeGesture: GestureTaker } {
  const { site, chat, preferences, takeover, sendPath } = tab;

  const isPlain = (composer: Composer): boolean =>
    !sendPath.attachments.mayExist(composer) && !hasRichContent(composer.editor, site);

  onEnd(tab, handle(cancelHandshake, takeover.cancel));

  chat.onVisit((visit) => {
    const stop = chat.subscribe((current) => {
      if (!current?.isLoaded) return;
      stop();
      const words = current.record.heldDraft ?? current.strandedDraft;
      if (words) resume(tab, visit, words).catch(() => offerToCopy(tab, words));
    });
    onEnd(visit, stop);
  });

  return {
    takeGesture(attempt) {
      if (takeover.isActive.get()) return true;
      const record = chat.get()?.record;
      const isWanted = preferences.get().settings.bootStyle === 'handshake' && isLoaded(tab);
      if (!isWanted || !record || dueCycle(record) !== 1 || attempt.meaning === 'breaks') return false;
      if (!isPlain(attempt.composer) || site.ownCommand?.test(attempt.words)) return false;
      begin(tab, attempt);
      return true;
    },
  };
}
