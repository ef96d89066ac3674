import { hashMessage, headOf } from '@/lib/protocol/message-hash';
import { hasMarker, mayHoldPrefix, mayOpenWithPrefix, splitMessage } from '@/lib/protocol/prefix';
import { wasTyped } from '@/lib/protocol/recognise';
import { waitFor } from '@/lib/shared/wait';
import { findShowMore, isCut } from '@/lib/sites/bubble-state';
import { findTranscript, findUserMessages, findUserText } from '@/lib/sites/transcript';
import type { TranscriptLayout } from '@/lib/sites/types';
import { isHydrated, onMount } from '@/lib/tab/chat/on-mount';
import { DISPLAY } from '@/lib/tab/leftovers';
import { listen, onEnd } from '@/lib/tab/lifetime';
import { noteWorking } from '@/lib/tab/seen-working';
import type { Copier } from './copy/copy-messages';
import { type Fold, foldBubble, foldReworded, override } from './fold-bubble';
import type { FoldNeeds } from './needs';
import { replaceHeading } from './replace-heading';
import { rememberSent } from './sent-messages';

const SHOW_MORE_MS = 2000;
/** A translator may have changed the first words of a bubble this long, so it is read whatever they are. */
const LONG_BUBBLE = 2000;

/** Removes the site's height limit, which it set because of the prefix that is now hidden. */
function liftClamp(holder: HTMLElement, message: HTMLElement, layout: TranscriptLayout): (() => void)[] {
  const clamp = layout.clamp && holder.parentElement?.closest<HTMLElement>(layout.clamp);
  if (!clamp || !message.contains(clamp) || clamp.style.getPropertyPriority('max-height')) return [];
  return [override(clamp, 'max-height', 'none'), override(clamp, 'mask-image', 'none')];
}

function hideClampToggles(message: HTMLElement, { clampToggle }: TranscriptLayout): (() => void)[] {
  const toggles = clampToggle ? [...message.querySelectorAll<HTMLElement>(clampToggle)] : [];
  return toggles
    .filter(({ style }) => style.display !== DISPLAY.replaced)
    .map((toggle) => override(toggle, 'display', DISPLAY.replaced));
}

/** Folds the prefix in each of the user's bubbles as it mounts. */
export function foldBubbles(tab: FoldNeeds, copier: Copier): { showsProtocol(): boolean } {
  const { site, chat } = tab;
  const folds = new Map<HTMLElement, Fold>();
  const sent = rememberSent();
  const pressed = new WeakSet<Element>();

  function isUsers(text: string): boolean {
    const record = chat.get()?.record;
    return record !== undefined && wasTyped(text, record);
  }

  function fold(holder: HTMLElement, isNewest: boolean): Fold | undefined {
    const text = holder.textContent;
    if (mayOpenWithPrefix(text)) return isUsers(text) ? undefined : foldBubble(holder, tab, copier, sent);
    const last = chat.get()?.record.trail.at(-1);
    const isJustSent = isNewest && last?.unanswered && text.length > LONG_BUBBLE;
    const newest = sent.newest();
    return isJustSent && newest && last.hash === hashMessage(newest)
      ? foldReworded(holder, tab, copier, newest)
      : undefined;
  }

  /** A collapsed bubble lacks the end of its message, which mounts a moment after "Show more". */
  async function expand(showMore: HTMLElement, holder: HTMLElement): Promise<void> {
    if (pressed.has(showMore)) return;
    pressed.add(showMore);
    const before = holder.textContent;
    showMore.click();
    if (!(await waitFor(() => holder.textContent !== before, SHOW_MORE_MS, tab.signal))) return;
    // The site may give this button to another message.
    pressed.delete(showMore);
    foldAll();
  }

  function unfold(holder: HTMLElement): void {
    for (const step of folds.get(holder)?.undo ?? []) step();
    folds.delete(holder);
  }

  function foldAll(): void {
    // The sites reuse a bubble's nodes for another message.
    for (const [holder, { source, label }] of folds) {
      if (!holder.isConnected || !label.host.isConnected || holder.textContent !== source || isUsers(source))
        unfold(holder);
    }
    const transcript = chat.get() && isHydrated(tab) ? findTranscript(site) : undefined;
    if (!transcript) return;
    const { layout } = transcript;
    const messages = findUserMessages(transcript);
    for (const message of messages) {
      const isNewest = message === messages.at(-1);
      const holder = (isNewest || mayHoldPrefix(message.textContent)) && findUserText(message, layout, site);
      const made = holder && (folds.get(holder) ?? fold(holder, isNewest));
      if (!holder || !made) continue;
      const isNew = !folds.has(holder);
      folds.set(holder, made);
      made.restyle();
      if (isNew) made.undo.push(replaceHeading(message, made.source, made.text, site));
      if (isNew && made.hasWords) noteWorking('bubble-fold');
      made.label.offerCopy(
        made.hasWords && !message.closest(layout.turn)?.querySelector(layout.copy ?? ':not(*)'),
      );
      const showMore =
        !made.hasWords || isCut(message, made.source, layout) ? findShowMore(message, layout) : undefined;
      if (showMore) void expand(showMore, holder);
      made.undo.push(...liftClamp(holder, message, layout));
      const toggles = !showMore || made.isFromMemory ? hideClampToggles(message, layout) : [];
      made.undo.push(...toggles);
      // The site's "Show more" would cut the hidden text, so long words get one of ours.
      if (toggles.length > 0) made.label.clampIfTall();
    }
  }

  onMount(tab, 4, foldAll);
  // A style sheet that the browser injects for another extension causes no DOM change. So copy the styles
  // again whenever the user comes back to the page.
  for (const type of ['focus', 'pointerover'] as const) {
    listen(tab, type, () => {
      for (const { restyle } of folds.values()) restyle();
    });
  }
  onEnd(tab, () => {
    for (const holder of [...folds.keys()]) unfold(holder);
  });
  chat.onVisit(sent.beginVisit);
  // The fallback may find more bubbles once the record is known, with no change to the page.
  tab.transcript.finished.subscribe(foldAll);
  tab.sends.onBubble((message) => {
    if (splitMessage(message).wordsStart === 0) return foldAll();
    sent.add(message);
    // The bubble can mount, and be folded, before we hear that it went.
    const head = headOf(message);
    for (const [holder, { hasWords, isFromMemory, source }] of folds)
      if (!hasWords || (!isFromMemory && headOf(source) === head)) unfold(holder);
    foldAll();
  });
  copier.takeSiteCopy((button) => {
    const layout = folds.size > 0 ? findTranscript(site)?.layout : undefined;
    const turn = layout?.copy && button.matches(layout.copy) ? button.closest(layout.turn) : undefined;
    const [, made] = [...folds].find(([holder]) => turn?.contains(holder)) ?? [];
    return made?.hasWords && !made.label.isOpen() ? { words: made.text } : undefined;
  });
  return { showsProtocol: () => [...folds.values()].some(({ prefix }) => hasMarker(prefix)) };
}
