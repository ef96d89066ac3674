import { findEnabledSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { listenToAll } from '../draft/own-events';
import { listen } from '../lifetime';

export interface StateLag {
  /** The longest that Send took to follow the first keystroke of the last few drafts. */
  measured(): number | undefined;
  /** The draft has its first words, and Send has yet to follow. */
  isPending(): boolean;
  /** When the user, a script or we last edited any field. */
  editedAt(): number;
}

export const LONGEST_LAG_MS = 1500;
/** A busy page delays the site's timer and ours alike but keeps their order, so these show the lag without the delay. */
const RUNGS_MS = Array.from({ length: 26 }, (_, rung) => Math.ceil(5 * 1.25 ** rung));
const UNMEASURED_MS = 600;
const AFTER_MISS_MS = 800;

/** How long to leave the site's state to catch up with its editor. Nothing signals that it has. */
export function catchUpMs(measured: number | undefined, hasMissed: boolean): number {
  const wait = measured === undefined ? UNMEASURED_MS : measured * 1.2;
  return Math.max(wait, hasMissed ? AFTER_MISS_MS : 0);
}

/** The site enables Send from the same state that it sends, so the one shows the lag of the other. */
export function measureStateLag(tab: Context): StateLag {
  const measures: number[] = [];
  let lastEditAt = Number.NEGATIVE_INFINITY;
  let isPending = false;

  function onEdit({ target }: Event): void {
    const field = target instanceof Element && target.closest('textarea, [contenteditable]');
    if (!field || isPending || ((field as HTMLTextAreaElement).value ?? field.textContent)) return;
    const composer = tab.findComposer();
    if (composer?.editor !== field || findEnabledSend(composer) || composer.showsStop()) return;
    const startedAt = performance.now();
    // Send may yet follow an earlier edit, and would seem to follow this one at once.
    const isSoleEdit = startedAt - lastEditAt > LONGEST_LAG_MS / 3;
    let passed = 0;
    const observer = new MutationObserver(() => {
      if (!findEnabledSend(tab.findComposer() ?? composer)) return;
      if (isSoleEdit)
        measures.push(Math.min(performance.now() - startedAt, RUNGS_MS[passed] ?? LONGEST_LAG_MS));
      stop();
    });
    const timers = [
      ...RUNGS_MS.map((ms) => setTimeout(() => passed++, ms)),
      setTimeout(stop, LONGEST_LAG_MS),
    ];
    function stop(): void {
      observer.disconnect();
      timers.forEach(clearTimeout);
      isPending = false;
    }
    isPending = true;
    observer.observe(composer.box, { childList: true, attributes: true, subtree: true });
  }
  listen(tab, 'beforeinput', onEdit);
  listen(tab, 'paste', onEdit);
  // Our own edits count too, and not all of them are trusted events.
  listenToAll(tab, 'input', ({ timeStamp }) => {
    lastEditAt = timeStamp;
  });

  return {
    measured: () => (measures.length > 0 ? Math.max(...measures.slice(-3)) : undefined),
    isPending: () => isPending,
    editedAt: () => lastEditAt,
  };
}
