import type { TranscriptLayout } from './types';

/** Chrome's, Edge's and the common extensions'. Others, Firefox's among them, leave none. */
const TRANSLATOR_MARKS = 'font, [_msttexthash], [class*=immersive-translate]';

export function isTranslated(parts: Element[]): boolean {
  return parts.some((part) =>
    [...part.querySelectorAll(TRANSLATOR_MARKS)].some((mark) => !mark.closest('sis-fold')),
  );
}

/** The fallback marks a toggle that does not tell its state. */
const COLLAPSED = '[aria-expanded=false], [data-sis-clamp=more]:not([aria-expanded])';

/** The site's "Show more", while the bubble is collapsed. */
export function findShowMore(message: Element, { clampToggle }: TranscriptLayout): HTMLElement | undefined {
  const toggles = clampToggle ? [...message.querySelectorAll<HTMLElement>(clampToggle)] : [];
  return toggles.find((toggle) => toggle.matches(COLLAPSED));
}

/** Whether the bubble may lack the end of its message. Rendering drops marks, so the length is no exact sign. */
export function isCut(message: Element, text: string, layout: TranscriptLayout): boolean {
  return (
    text.length > (layout.cutAt ?? Number.POSITIVE_INFINITY) * 0.7 &&
    findShowMore(message, layout) !== undefined
  );
}

function scrollerOf(element: Element): Element {
  for (let box = element.parentElement; box; box = box.parentElement) {
    if (box.scrollHeight > box.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(box).overflowY))
      return box;
  }
  return document.documentElement;
}

/** With the chat scrolled to its end and this part in view, no later turn can be waiting unmounted. */
export function isAtEndOfChat(part: Element): boolean {
  const scroller = scrollerOf(part);
  const { scrollHeight, clientHeight, scrollTop } = scroller;
  // A list that grows upwards counts its offset from the end.
  const isReversed = getComputedStyle(scroller).flexDirection === 'column-reverse';
  const roomBelow = isReversed ? -scrollTop : scrollHeight - clientHeight - scrollTop;
  return roomBelow < 40 && part.getBoundingClientRect().bottom > 0;
}
