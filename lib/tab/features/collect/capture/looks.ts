import type { MarkKind } from '@/lib/shared/collected/pieces';
import { isAside, isControl, PROSE } from '@/lib/sites/fallback/text-blocks';

// Recognises an element by its tag or the sites' attributes, and failing those by its computed style. A
// redesign may rename the attributes, but code still looks like code.

const SMALLEST_PICTURE_PX = 48;
const LONGEST_LABEL = 40;

export const STRUCK = 'del, s, [data-d-text-decoration=line-through]';

type Style = CSSStyleDeclaration;

const MARKS: [MarkKind, string, (own: Style, outer: Style) => boolean][] = [
  ['sup', 'sup', (own) => own.verticalAlign === 'super'],
  ['sub', 'sub', (own) => own.verticalAlign === 'sub'],
  ['del', STRUCK, (own) => /through/.test(own.textDecorationLine)],
  ['strong', 'strong, b, [data-d-default-strong]', (own, outer) => +own.fontWeight - +outer.fontWeight > 150],
  [
    'em',
    'em, i, [data-d-font-style=italic]',
    (own, outer) => own.fontStyle !== 'normal' && outer.fontStyle === 'normal',
  ],
];

const outerStyle = (element: Element): Style => getComputedStyle(element.parentElement ?? element);
const isSmaller = (element: Element, style: Style): boolean =>
  Number.parseFloat(style.fontSize) < Number.parseFloat(outerStyle(element).fontSize);
const isMonospace = ({ fontFamily }: Style): boolean => /mono/i.test(fontFamily);

export const isInline = ({ display }: Style): boolean => /^(?:inline|contents|ruby|math)/.test(display);

export const drawn = (elements: Iterable<Element>): Element[] =>
  [...elements].filter((element) => getComputedStyle(element).display !== 'none');

export function marksOf(element: Element, style: Style): MarkKind[] {
  const outer = outerStyle(element);
  return MARKS.filter(
    ([, selector, isDrawn]) => element.matches(selector) || (isInline(style) && isDrawn(style, outer)),
  ).map(([kind]) => kind);
}

/** Not drawn, folded away, or left for screen readers. Words that are fading in are drawn. */
export function isHidden(element: Element, style: Style): boolean {
  if (style.display === 'none' || style.visibility !== 'visible' || style.contentVisibility === 'hidden')
    return true;
  if (style.opacity === '0' && style.animationName === 'none') return true;
  const isClipped =
    style.position === 'absolute' || (style.overflow !== 'visible' && element.textContent !== '');
  const [width, height, left] = [style.width, style.height, style.left].map(Number.parseFloat) as [
    number,
    number,
    number,
  ];
  return isClipped && (width < 3 || height < 3 || left < -999);
}

export const hasOwnWords = (element: Element | null): boolean =>
  [...(element?.childNodes ?? [])].some((node) => node instanceof Text && node.data.trim());

/** The first text that is drawn inside an element. */
export function firstWords(element: Element | undefined): Text | undefined {
  for (const node of element?.childNodes ?? []) {
    if (node instanceof Text && node.data.trim()) return node;
    const found = node instanceof Element && !isHidden(node, getComputedStyle(node)) && firstWords(node);
    if (found) return found;
  }
  return undefined;
}

export const looksLikeInlineCode = (element: Element, style: Style): boolean =>
  isInline(style) && isMonospace(style) && !isMonospace(outerStyle(element));

export const looksLikeCodeBlock = (element: Element, style: Style): boolean =>
  !isInline(style) &&
  isMonospace(style) &&
  /^(?:pre|break-spaces)/.test(style.whiteSpace) &&
  !isMonospace(getComputedStyle(document.body)) &&
  !element.matches(PROSE);

/**
 * A small, rounded, filled pill in a line of text. It must be clickable, which rules out keycaps and badges.
 */
export const looksLikeCitation = (element: Element, style: Style): boolean =>
  /^(?:inline-|flex)/.test(style.display) &&
  element.closest(`${PROSE}, li`) !== null &&
  Number.parseFloat(style.borderRadius) > 7 &&
  style.backgroundColor !== 'rgba(0, 0, 0, 0)' &&
  (isControl(element) || element.closest('a, [tabindex]') !== null) &&
  !isMonospace(style) &&
  isSmaller(element, style);

export const looksLikeRule = (element: Element, style: Style): boolean =>
  !element.hasChildNodes() && style.borderTopWidth !== '0px' && style.borderLeftWidth === '0px';

/** For what stands beside a reply's prose: a status line, or a notice in a frame. */
export const looksLikeNotice = (element: Element, style: Style): boolean =>
  element.localName === 'div' &&
  !element.querySelector(`${PROSE}, img`) &&
  (element.matches('[role=status], [role=alert]') ||
    isAside(element, element.parentElement ?? element) ||
    (style.borderRightWidth !== '0px' && isSmaller(element, style)));

function outermostWrapper(element: Element): Element {
  const parent = element.parentElement;
  return parent?.childNodes.length === 1 ? outermostWrapper(parent) : element;
}

/** The bar over a block of code or of writing, with its label and its Copy button. */
export function looksLikeToolbar(element: Element, style: Style): boolean {
  const { previousElementSibling: previous, nextElementSibling: next } = outermostWrapper(element);
  if (!next || element.localName !== 'div' || element.textContent.trim().length > LONGEST_LABEL) return false;
  if (element.querySelector(`${PROSE}, .katex, img`)) return false;
  const label = element.textContent.trim();
  return (
    next.querySelector('pre > code')?.classList.contains(`language-${label}`) ||
    (!previous && isSmaller(element, style) && [...element.querySelectorAll('*')].some(isControl))
  );
}

/**
 * The bar that stands right before a block of code. Only a bar that is alone in its wrappers counts: one that has
 * something beside it belongs to the block of code above.
 */
export function toolbarOver(code: Element): Element | undefined {
  let bar = outermostWrapper(code).previousElementSibling;
  while (bar && !looksLikeToolbar(bar, getComputedStyle(bar)))
    bar = bar.childNodes.length === 1 ? bar.firstElementChild : null;
  return bar ?? undefined;
}

/** Icons and avatars are smaller. An image that has not loaded has only its description to go by. */
export function isPicture(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (element instanceof HTMLImageElement && element.alt && !element.naturalWidth)
    return element.checkVisibility();
  return (
    Math.min(width, height) >= SMALLEST_PICTURE_PX || element.querySelector('text, foreignObject') !== null
  );
}
