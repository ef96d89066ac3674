import { countLines } from '@/lib/protocol/message-hash';
import { hasMarker, type Prefix, splitBubble, splitMessage } from '@/lib/protocol/prefix';
import { pointAt, readText } from '@/lib/sites/read-text';
import { DISPLAY } from '@/lib/tab/leftovers';
import type { Copier } from './copy/copy-messages';
import { type BubbleLabel, drawFold } from './fold-label';
import { followStyle } from './follow-style';
import type { FoldNeeds } from './needs';
import type { SentMessages } from './sent-messages';

export interface Fold {
  /** The site's text when it was folded. */
  source: string;
  label: BubbleLabel;
  prefix: Prefix;
  /** The user's words as they were typed, or as near as the bubble tells. */
  text: string;
  /** False when the user's words are not in the page, so that the site's "Show more" has to stay. */
  hasWords: boolean;
  /** The words come from our memory of the sent message, so they are whole even if the site cut the bubble. */
  isFromMemory?: boolean;
  restyle(): void;
  undo: (() => void)[];
}

interface Reading {
  prefix: Prefix;
  prefixText: string;
  /** As they are to be shown. */
  words: Node | string;
  text: string;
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
  return {
    prefix,
    prefixText: sent.slice(0, wordsStart),
    words,
    text: words,
    hasWords: true,
    isFromMemory: true,
  };
}

function read(
  holder: HTMLElement,
  { site, preferences }: FoldNeeds,
  sent: SentMessages,
): Reading | undefined {
  const bubble = readText(holder, 'bubble', site);
  const { prefix, wordsStart, words, isCut } = splitBubble(bubble.text);
  if (isCut) {
    const known = sent.findByHead(bubble.text);
    const topic = prefix.topic ?? '';
    return known
      ? fromMemory(known)
      : { prefix, prefixText: bubble.text, words: topic, text: topic, hasWords: false };
  }
  if (wordsStart === 0) return undefined;
  const known = sent.findWhole(bubble.text);
  const typed = known ? fromMemory(known) : undefined;
  // A code fence in an own protocol makes Shell draw the user's words as Markdown too: `2*3*4` would show as "234".
  if (typed?.prefixText.includes('```')) return typed;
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
    text: typed?.text ?? words,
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
function hide(holder: HTMLElement, reading: Reading, copier: Copier): Fold {
  const { prefix, prefixText, words, text, hasWords, isFromMemory } = reading;
  const label = drawFold(prefix, prefixText.trimEnd(), () => copier.copy({ words: text }));
  const element = label.host;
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
    label,
    prefix,
    text,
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

export function foldBubble(
  holder: HTMLElement,
  tab: FoldNeeds,
  copier: Copier,
  sent: SentMessages,
): Fold | undefined {
  const reading = read(holder, tab, sent);
  return reading && hide(holder, reading, copier);
}

/** For the bubble of the message that has just gone, when a translator got to it before we did. */
export function foldReworded(
  holder: HTMLElement,
  { site }: FoldNeeds,
  copier: Copier,
  sent: string,
): Fold | undefined {
  const shown = readText(holder, 'bubble', site).text;
  const share = countLines(shown) / countLines(sent);
  return share > 0.6 && share < 1.1 && shown.includes('SIS')
    ? hide(holder, fromMemory(sent), copier)
    : undefined;
}
