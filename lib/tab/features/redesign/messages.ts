import { createTranscriptGuesser } from '@/lib/sites/fallback/guess-transcript';
import { MARKED_LAYOUT, markClamp, withMarkedClamps } from '@/lib/sites/fallback/message-marks';
import { isUnseen } from '@/lib/sites/fallback/text-blocks';
import { findUserMessages, setTranscriptFallback, type Transcript } from '@/lib/sites/transcript';
import type { Site } from '@/lib/sites/types';
import { onEnd } from '@/lib/tab/lifetime';
import type { RedesignNeeds } from './needs';

const SHORTEST_CLAMPED = 200;

/** A heading for screen readers that has lost its mark would be read as the reply's opening. */
function readsReplies({ root, layout }: Transcript, site: Site): boolean {
  const reply = root.querySelector(layout.reply);
  const first = reply?.firstElementChild;
  return (
    Boolean(reply) &&
    !(first instanceof HTMLHeadingElement && !first.matches(site.notText) && isUnseen(first))
  );
}

/** A protocol makes a bubble long enough to be clamped, so a layout that sees no clamp on it may be out of date. */
function withClampOf(message: HTMLElement, known: Transcript, site: Site): Transcript {
  const { userText, clamp, clampToggle } = known.layout;
  const holder = message.querySelector<HTMLElement>(userText);
  if (!holder || holder.textContent.length < SHORTEST_CLAMPED) return known;
  if ([clamp, clampToggle].every((part) => part && message.querySelector(part))) return known;
  markClamp(message, holder, site);
  return { ...known, layout: withMarkedClamps(known.layout) };
}

/**
 * Finds messages by the page's structure wherever no known layout reads both the user's messages and the
 * replies.
 */
export function guessMessages(tab: RedesignNeeds): void {
  const { site, chat, view } = tab;
  const guesser = createTranscriptGuesser(site);
  let isFoundByText = false;

  setTranscriptFallback((known) => {
    const current = chat.get();
    const hashes = current?.record.trail.map(({ hash }) => hash) ?? [];
    if (!current || (!known && current.route.kind === 'new' && hashes.length === 0)) return known;
    const { composer, isReplying } = view.get();
    const clues = { site, hashes, box: composer?.box };
    const holdsText = (message: Element): unknown => known && message.querySelector(known.layout.userText);
    // A bubble that we folded must not be found again by another of its wrappers.
    const keepsGuess = isFoundByText && document.querySelector(`${MARKED_LAYOUT.userText} + sis-fold`);
    const first = keepsGuess ? undefined : known?.root.querySelector<HTMLElement>(known.layout.userMessage);
    if (!known || !first || !(holdsText(first) || findUserMessages(known).some(holdsText))) {
      const guessed = guesser.guess(clues, known?.layout);
      isFoundByText = guessed !== undefined;
      return guessed ?? known;
    }
    isFoundByText = false;
    const mended = withClampOf(first, known, site);
    if (isReplying || readsReplies(known, site)) return mended;
    const guessed = guesser.guess(clues, mended.layout, findUserMessages(known).filter(holdsText));
    return guessed?.root.querySelector(guessed.layout.reply)?.textContent ? guessed : mended;
  });
  onEnd(tab, () => {
    setTranscriptFallback(undefined);
    guesser.stop();
  });
}
