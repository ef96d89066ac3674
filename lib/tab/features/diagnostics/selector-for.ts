import { ancestorsOf } from '@/lib/sites/fallback/surroundings';
import { isVisible } from '@/lib/sites/visible';

/** Attributes that change with the draft, the focus or the page. */
const PASSING = /state|focus|hover|active|open|empty|placeholder|placement|disabled|layout/i;
const MOST_STEPS = 4;

/** A value with a digit may be generated anew on each load, or be an id. */
const isLasting = (value: string): boolean => /^[a-z][a-z_-]*$/i.test(value) && !PASSING.test(value);

/** Ways to describe one element, the most lasting first. */
function descriptions(element: Element): string[] {
  const attributes = [...element.attributes].filter(({ name }) => !PASSING.test(name));
  const named = attributes
    .filter(({ name, value }) => /^(?:id|data-testid|name|type|role)$/.test(name) && isLasting(value))
    .map(({ name, value }) => `[${name}="${value}"]`);
  const marked = attributes
    .filter(({ name }) => name.startsWith('data-') || name === 'contenteditable')
    .map(({ name }) => `[${CSS.escape(name)}]`);
  const classes = [...element.classList].filter(isLasting).map((name) => `.${name}`);
  return [...named, ...marked, ...classes, ''].map((part) => CSS.escape(element.localName) + part);
}

/** A short selector that matches `element` and as little else as can be had. */
export function selectorFor(element: Element): string {
  const count = (selector: string): number =>
    [...document.querySelectorAll(selector)].filter(isVisible).length;
  const own = descriptions(element);
  const within = ancestorsOf(element)
    .filter((ancestor) => descriptions(ancestor).length > 1)
    .slice(0, MOST_STEPS)
    .flatMap((ancestor) => descriptions(ancestor).map((outer) => `${outer} ${own[0]}`));
  // A bare tag name is unique only by luck, so it comes last.
  const candidates = [...own.slice(0, -1), ...within, ...own.slice(-1)];
  return candidates.reduce((best, candidate) => (count(candidate) < count(best) ? candidate : best));
}
