import { hashMessage } from '@/lib/protocol/message-hash';
import { hasMarker, mayOpenWithPrefix, splitBubble } from '@/lib/protocol/prefix';
import { readText } from '../read-text';
import type { Site } from '../types';
import { ancestorsOf, FIELD } from './surroundings';
import {
  findTextBlocks,
  isAside,
  isControl,
  isFolded,
  isLabel,
  isUnseen,
  PROSE,
  withOtherLines,
} from './text-blocks';

export interface Clues {
  site: Site;
  /** The hashes of the messages that this chat is known to hold. */
  hashes: string[];
  /** The composer's box. The messages stand in its column. */
  box?: HTMLElement;
}

/** A message that is the user's beyond doubt, and so shows what the others look like. */
export interface Landmark {
  holder: HTMLElement;
  /** Absent where messages are drawn flat. */
  bubble?: HTMLElement;
}

const ELSEWHERE = `${FIELD}, nav, aside, header, a, dialog, [role=dialog], script, style, sis-fold`;
const INLINE = 'span, b, strong, i, em, code, font, li';
/** More than a scroll bar can shift a centred column. */
const OFF_CENTRE_PX = 12;

/** What scrolls the chat. A long bubble may scroll too, within a small height of its own. */
export function scrollerOf(element: Element): HTMLElement {
  const scrolls = ({ overflowY, maxHeight }: CSSStyleDeclaration): boolean =>
    /auto|scroll/.test(overflowY) &&
    !(maxHeight.endsWith('px') && Number.parseFloat(maxHeight) < innerHeight * 0.6);
  return ancestorsOf(element).find((ancestor) => scrolls(getComputedStyle(ancestor))) ?? document.body;
}

/** How an element is set off from the page; empty when it is not. */
export function paintOf(element: Element): string {
  const { backgroundColor, backgroundImage, borderRadius, borderLeftWidth } = getComputedStyle(element);
  const isBare = /, 0\)$/.test(backgroundColor) && backgroundImage === 'none' && borderLeftWidth === '0px';
  return isBare ? '' : `${backgroundColor} ${borderRadius} ${borderLeftWidth}`;
}

/** The rectangle of an element, or of what stands for it. */
function rectOf(element: Element): DOMRect {
  const rect = element.getBoundingClientRect();
  const other = isFolded(element) ? element.nextElementSibling : element.parentElement;
  return rect.width || !other ? rect : rectOf(other);
}

/** 1 when an element stands towards the end of the line, as the user's bubbles do; -1 towards its start. */
export function sideOf(element: Element, { box }: Clues): number {
  const [own, column] = [rectOf(element), rectOf(box ?? scrollerOf(element))];
  const shift = (own.left + own.right - column.left - column.right) / 2;
  return Math.abs(shift) < OFF_CENTRE_PX ? 0 : Math.sign(element.matches(':dir(rtl)') ? -shift : shift);
}

/** Not a sidebar's title, a hidden page, the composer, or code. */
export function standsInChat(element: HTMLElement, { site, box }: Clues): boolean {
  if (element.closest(`${ELSEWHERE}, ${site.codeBlock}, blockquote`) || box?.contains(element)) return false;
  if ([element, ...ancestorsOf(element)].some(isUnseen)) return false;
  const [own, column] = [rectOf(element), rectOf(box ?? element)];
  return own.right > column.left && own.left < column.right;
}

function holderOf(text: Node): HTMLElement {
  let holder = text.parentElement as HTMLElement;
  while (holder.matches(`${INLINE}, ${PROSE}`) && !isFolded(holder) && holder.parentElement) {
    if (holder.matches('p') && !holder.nextElementSibling && !holder.previousElementSibling) break;
    holder = holder.parentElement;
  }
  return holder;
}

/** The nearest texts that stand after (or before) `holder` in `scope`. */
export function textsBeside(
  holder: HTMLElement,
  scope: HTMLElement,
  site: Site,
  isAfter = true,
): HTMLElement[] {
  const step = isAfter ? 'nextElementSibling' : 'previousElementSibling';
  for (let level: HTMLElement | null = holder; level && level !== scope; level = level.parentElement) {
    for (let other = level[step]; other; other = other[step]) {
      const blocks = other instanceof HTMLElement ? findTextBlocks(other, site) : [];
      const texts = blocks.filter((block) => !isControl(block) && !isLabel(block) && !isAside(block, holder));
      if (texts.length > 0) return texts;
    }
  }
  return [];
}

function bubbleOf(holder: HTMLElement, scroller: HTMLElement, site: Site): HTMLElement | undefined {
  const painted = [holder, ...ancestorsOf(holder)].find(paintOf);
  // A card may hold the reply too.
  return painted && !painted.contains(scroller) && textsBeside(holder, painted, site).length === 0
    ? painted
    : undefined;
}

/** In page order: the messages that we saw go, and those that open with our prefix where no reply could stand. */
export function* findLandmarks(clues: Clues): Generator<Landmark, undefined> {
  const { site, hashes } = clues;
  const tried = new Set<HTMLElement>();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const mayBeOurs = mayOpenWithPrefix((node as Text).data);
    if (
      (!mayBeOurs && hashes.length === 0) ||
      node.parentElement?.closest(`${ELSEWHERE}, h1, h2, h3, h4, h5, h6`)
    )
      continue;
    const line = holderOf(node);
    if (tried.has(line)) continue;
    tried.add(line);
    if (!mayBeOurs && !hashes.includes(hashMessage(line.textContent))) continue;
    const holder = withOtherLines(line);
    const { whiteSpace, fontFamily } = getComputedStyle(holder);
    if (whiteSpace === 'nowrap' || !standsInChat(holder, clues)) continue;
    const { text } = readText(holder, 'bubble', site);
    const scroller = scrollerOf(holder);
    const bubble = bubbleOf(holder, scroller, site);
    const isSetApart = bubble && sideOf(bubble, clues) > 0 && !/mono/.test(fontFamily);
    const isSure = hasMarker(splitBubble(text).prefix)
      ? isSetApart ||
        !textsBeside(holder, scroller, site, false)[0] ||
        (hashes.includes(hashMessage(text)) && !/mono/.test(fontFamily))
      : // A title above the chat can repeat a short message whole.
        hashes.includes(hashMessage(text)) && (isSetApart || scroller !== document.body);
    if (isSure) yield { holder, bubble };
  }
}
