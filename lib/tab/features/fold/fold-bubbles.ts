import { hasMarker, splitMessage } from '@/lib/protocol/prefix';
import { pointAt, readText } from '@/lib/sites/read-text';
import { findTranscript, findUserMessages, findUserText } from '@/lib/sites/transcript';
import type { TranscriptLayout } from '@/lib/sites/types';
import { findVisible } from '@/lib/sites/visible';
import { DISPLAY } from '@/lib/tab/leftovers';
import { listen, onEnd } from '@/lib/tab/lifetime';
import { drawFold } from './fold-label';
import type { FoldNeeds } from './needs';

interface Fold {
  source: string;
  element: HTMLElement;
  undo: (() => void)[];
}

const MAY_HAVE_PREFIX = /^\s*(?:SIS\s|Bootloader:|Mode:|Overlay:)/;

function override({ style }: HTMLElement, property: string, value: string): () => void {
  const original = style.getPropertyValue(property);
  style.setProperty(property, value, 'important');
  return () => style.setProperty(property, original);
}

/** The site judged the bubble long by the text that is now hidden. */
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

/** Hides the site's node and puts a copy of the user's words beside it. The site's nodes stay as they are. */
function fold(holder: HTMLElement, { site, preferences }: FoldNeeds): Fold | undefined {
  const bubble = readText(holder, 'bubble', site);
  const { prefix, wordsStart, words } = splitMessage(bubble.text);
  // The user's own first line may begin with "Mode:" too.
  const isProse =
    !hasMarker(prefix) && prefix.mode && !preferences.get().setup.vocabulary.modes.includes(prefix.mode);
  const point = wordsStart > 0 && !isProse && pointAt(bubble, wordsStart);
  if (!point) return undefined;
  const element = drawFold(prefix, bubble.text.slice(0, wordsStart).trimEnd());
  if (words) {
    const range = new Range();
    range.selectNodeContents(holder);
    range.setStart(...point);
    const copy = document.createElement('div');
    copy.className = holder.className;
    copy.dir = holder.dir;
    copy.style.whiteSpace = getComputedStyle(holder).whiteSpace;
    copy.append(range.cloneContents());
    element.append(copy);
  }
  element.style.display = DISPLAY.ours;
  holder.after(element);
  return {
    source: holder.textContent,
    element,
    undo: [override(holder, 'display', DISPLAY.replaced), () => element.remove()],
  };
}

/** Folds the prefix in each of the user's bubbles as it mounts. */
export function foldBubbles(tab: FoldNeeds): void {
  const { site, chat, view } = tab;
  const folds = new Map<HTMLElement, Fold>();
  let wasReplying = false;
  let hasScrolled = false;

  function unfold(holder: HTMLElement): void {
    for (const step of folds.get(holder)?.undo ?? []) step();
    folds.delete(holder);
  }

  function foldAll(): void {
    // The sites reuse a bubble's nodes for another message.
    for (const [holder, { source, element }] of folds) {
      if (!holder.isConnected || !element.isConnected || holder.textContent !== source) unfold(holder);
    }
    // Changing the server's HTML before React has taken it over breaks the page.
    const isHydrated = !findVisible(document, site.standIn) && document.readyState !== 'loading';
    const transcript = chat.get() && isHydrated ? findTranscript(site) : undefined;
    if (!transcript) return;
    for (const message of findUserMessages(transcript)) {
      const holder = findUserText(message, transcript.layout, site);
      if (!holder) continue;
      const made = folds.get(holder) ?? (MAY_HAVE_PREFIX.test(holder.textContent) && fold(holder, tab));
      if (!made) continue;
      folds.set(holder, made);
      made.undo.push(
        ...liftClamp(holder, message, transcript.layout),
        ...hideClampToggles(message, transcript.layout),
      );
    }
  }

  // During a reply, bubbles mount only when the user scrolls.
  const noteScroll = (): void => {
    hasScrolled = true;
  };
  for (const type of ['wheel', 'touchmove', 'pointerdown'] as const) {
    window.addEventListener(type, noteScroll, { capture: true, passive: true, signal: tab.signal });
  }
  listen(tab, 'keydown', ({ key }) => /^(?:Page|Home|End|Arrow)/.test(key) && noteScroll());
  let looksLeft = 0;
  chat.subscribe(noteScroll);
  view.subscribe(({ isReplying }) => {
    if (!isReplying || !wasReplying || hasScrolled) looksLeft = 4;
    wasReplying = isReplying;
    hasScrolled = false;
    if (looksLeft-- > 0) foldAll();
  });
  onEnd(tab, () => {
    for (const holder of [...folds.keys()]) unfold(holder);
  });
  tab.sendPath.onBubble(foldAll);
}
