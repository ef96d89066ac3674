import type { Site } from '../types';
import { FOLDED, isVisible } from '../visible';
import { FIELD } from './surroundings';

export const PROSE = 'p, ul, ol, pre, table, blockquote, h1, h2, h3, h4, h5, h6';
const LONGEST_LABEL = 24;
const WORDS = /[\p{L}\p{N}\p{So}]/u;

export const childrenOf = (element: Element): HTMLElement[] =>
  [...element.children].filter((child) => child instanceof HTMLElement);

export const isFolded = (element: Element): boolean => element.nextElementSibling?.localName === 'sis-fold';

export const isControl = (element: Element): boolean =>
  element.matches('button, [role=button]') || getComputedStyle(element).cursor === 'pointer';

/** Hidden, left for screen readers, or an unseen copy laid over the page. What we folded counts as seen. */
export function isUnseen(element: HTMLElement): boolean {
  if (isFolded(element) || element.closest(`[${FOLDED}]`)) return false;
  if (element.localName === 'sis-fold' || !isVisible(element)) return true;
  const { position, opacity, visibility } = getComputedStyle(element);
  if (visibility === 'hidden') return true;
  if (position !== 'absolute' && position !== 'fixed') return false;
  const { width, right } = element.getBoundingClientRect();
  return opacity === '0' || width < 3 || right < 0;
}

/** Small print in another colour than the messages: a status, reasoning, a time, a toolbar. */
export function isAside(element: Element, message: Element): boolean {
  const [own, usual] = [getComputedStyle(element), getComputedStyle(message)];
  return own.color !== usual.color && Number.parseFloat(own.fontSize) < Number.parseFloat(usual.fontSize);
}

/** The speaker's name over a message. */
export const isLabel = (element: Element): boolean =>
  element.textContent.length < LONGEST_LABEL && Number(getComputedStyle(element).fontWeight) > 500;

/** The outermost elements in or on `element` that hold running text, in order. */
export function findTextBlocks(element: HTMLElement, site: Site): HTMLElement[] {
  const notText = `${FIELD}, ${site.notText}, ${site.errors}`;
  if (!WORDS.test(element.textContent) || element.matches(notText) || isUnseen(element)) return [];
  const children = childrenOf(element);
  const holdsText =
    isFolded(element) ||
    [...element.childNodes].some((node) => node instanceof Text && WORDS.test(node.data)) ||
    children.some(
      (child) => child.matches(`${PROSE}, ${site.codeBlock}`) && !isUnseen(child) && !isFolded(child),
    );
  return holdsText ? [element] : children.flatMap((child) => findTextBlocks(child, site));
}

/** Some sites draw each line of a message as an element of its own. */
export function withOtherLines(line: HTMLElement): HTMLElement {
  const hasTwin = [line.previousElementSibling, line.nextElementSibling].some(
    (other) =>
      other?.localName === line.localName &&
      other.className === line.className &&
      !other.querySelector(`div, ${PROSE}`) &&
      (other.textContent || other.querySelector('br')) &&
      !isControl(other),
  );
  return (hasTwin && line.parentElement) || line;
}

/** The element that holds a bubble's text. It may be a button, but a button's label counts for little. */
export function findHolder(bubble: HTMLElement, site: Site): HTMLElement | undefined {
  const blocks = findTextBlocks(bubble, site);
  const weigh = (block: HTMLElement): number =>
    block.textContent.length / (isControl(block) || isLabel(block) ? 10 : 1);
  const longest = blocks.sort((a, b) => weigh(b) - weigh(a))[0];
  return blocks.find(isFolded) ?? (longest && longest !== bubble ? withOtherLines(longest) : longest);
}
