import { dueCycle } from '@/lib/protocol/plan';
import { handle } from '@/lib/shared/messages/channel';
import { cancelHandshake } from '@/lib/shared/messages/surfaces';
import type { Composer } from '@/lib/sites/composer';
import { hasRichContent } from '@/lib/tab/draft/draft';
import { listen, onEnd } from '@/lib/tab/lifetime';
import { isLoaded } from '@/lib/tab/send/ride-along';
import type { GestureTaker } from '@/lib/tab/send/send-path';
import type { HandshakeNeeds } from './needs';
import { offerToCopy } from './offer-to-copy';
import { begin, resume } from './run';

/** A longer paste may have become an attachment, wherever in the page it landed. */
const LONGEST_INLINE_PASTE = 3500;
const ATTACHMENT = 'img, :is([data-testid*=file i], [data-testid*=attachment i]):not(input, button)';

/** Starts a handshake in place of a first message when the user has chosen that, and returns a held draft. */
export function startHandshake(tab: HandshakeNeeds): { takeGesture: GestureTaker } {
  const { site, chat, preferences, takeover, sendPath } = tab;

  // No mark for attachments is known on either site, so the ways of adding one are watched too.
  let hasAttached = false;
  listen(tab, 'change', ({ target }) => {
    hasAttached ||= target instanceof HTMLInputElement && target.type === 'file';
  });
  const noteTransfer = (data: DataTransfer | null): void => {
    hasAttached ||= Boolean(
      data && (data.files.length > 0 || data.getData('text').length > LONGEST_INLINE_PASTE),
    );
  };
  listen(tab, 'paste', ({ clipboardData }) => noteTransfer(clipboardData));
  listen(tab, 'drop', ({ dataTransfer }) => noteTransfer(dataTransfer));
  sendPath.onSent(() => {
    hasAttached = false;
  });
  const isPlain = ({ editor, box }: Composer): boolean =>
    !hasAttached && !box.querySelector(ATTACHMENT) && !hasRichContent(editor, site);

  onEnd(tab, handle(cancelHandshake, takeover.cancel));

  chat.onVisit((visit) => {
    hasAttached = false;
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
