import { countLines, headOf } from '@/lib/protocol/message-hash';
import { hasMarker, type Prefix, splitBubble, splitMessage } from '@/lib/protocol/prefix';
import { pointAt, readText } from '@/lib/sites/read-text';
import { DISPLAY } from '@/lib/tab/leftovers';
import { drawFold } from './fold-label';
import { followStyle } from './follow-style';
import type { FoldNeeds } from './needs';

export interface Fold {
  /** The site's text when it was folded. */
  source: string;
  element: HTMLElement;
  /** False when the user's words are not in the page, so that the site's "Show more" has to stay. */
  hasWords: boolean;
  /** The words are those that we saw go, so they are whole however the bubble is cut. */
  isFromMemory?: boolean;
  restyle(): void;
  undo: (() => void)[];
}

interface Reading {
  prefix: Prefix;
  prefixText: string;
  words: Node | string;
  hasWords: boolean;
  isFromMemory?: boolean;
}

export function override({ style }: HTMLElement, property: string, value: string): () => void {
  const original = style.getPropertyValue(property);
  style.setProperty(property, value, 'important');
  return () => style.setProperty(property, original);
}

function fromMemory(sent: string): Reading {
  const { prefix, wordsStart, words } = splitMessage(sent);
  return { prefix, prefixText: sent.slice(0, wordsStart), words, hasWords: true, isFromMemory: true };
}

function read(holder: HTMLElement, { site, preferences }: FoldNeeds, sent?: string): Reading | undefined {
  const bubble = readText(holder, 'bubble', site);
  const { prefix, wordsStart, words, isCut } = splitBubble(bubble.text);
  if (isCut) {
    if (sent && headOf(sent) === headOf(bubble.text)) return fromMemory(sent);
    return { prefix, prefixText: bubble.text, words: prefix.topic ?? '', hasWords: false };
  }
  if (wordsStart === 0) return undefined;
  // The user's own first line may begin with "Mode:" too.
  const isProse =
    !hasMarker(prefix) && prefix.mode && !preferences.get().setup.vocabulary.modes.includes(prefix.mode);
  const point = !isProse && pointAt(bubble, wordsStart);
  if (!point) return undefined;
  const range = new Range();
  range.selectNodeContents(holder);
  range.setStart(...point);
  return {
    prefix,
    prefixText: bubble.text.slice(0, wordsStart),
    words: words && range.cloneContents(),
    hasWords: true,
  };
}

/** A translation of the hidden text would help nobody, and we could no longer read it. */
function keepFromTranslators(holder: HTMLElement): () => void {
  if (holder.hasAttribute('translate')) return () => {};
  holder.translate = false;
  return () => holder.removeAttribute('translate');
}

/** Hides the site's node and puts a copy of the user's words beside it. The site's nodes stay as they are. */
function hide(holder: HTMLElement, { prefix, prefixText, words, hasWords, isFromMemory }: Reading): Fold {
  const element = drawFold(prefix, prefixText.trimEnd());
  const copy = document.createElement('div');
  if (words) {
    copy.className = holder.className;
    copy.style.whiteSpace = typeof words === 'string' ? 'pre-wrap' : getComputedStyle(holder).whiteSpace;
    copy.append(words);
    element.append(copy);
  }
  element.style.display = DISPLAY.ours;
  holder.after(element);
  return {
    source: holder.textContent,
    element,
    hasWords,
    isFromMemory,
    restyle: followStyle(holder, element, copy),
    undo: [
      override(holder, 'display', DISPLAY.replaced),
      keepFromTranslators(holder),
      () => element.remove(),
    ],
  };
}

/** `sent` is the message with the protocol that we saw go, which supplies the words that a cut bubble lacks. */
export function foldBubble(holder: HTMLElement, tab: FoldNeeds, sent?: string): Fold | undefined {
  const reading = read(holder, tab, sent);
  return reading && hide(holder, reading);
}

/** For the bubble of the message that has just gone, when a translator got to it before we did. */
export function foldReworded(holder: HTMLElement, { site }: FoldNeeds, sent: string): Fold | undefined {
  const shown = readText(holder, 'bubble', site).text;
  const share = countLines(shown) / countLines(sent);
  return share > 0.6 && share < 1.1 && shown.includes('SIS') ? hide(holder, fromMemory(sent)) : undefined;
}
