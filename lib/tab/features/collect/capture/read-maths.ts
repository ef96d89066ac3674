import type { MathNode, Piece } from '@/lib/shared/collected/pieces';

export const MATHS = '[data-math-source], .katex-display, .katex, math, mjx-container';
const DISPLAY = '.katex-display, [display=block], [display=true]';

/**
 * If the site has renamed `data-math-source`, look for an attribute that holds every letter and digit of the
 * drawn formula.
 */
function guessSource(formula: Element): string | undefined {
  const drawn = formula.textContent.match(/[a-z\d]/gi) ?? [];
  return [...(formula.parentElement?.attributes ?? [])].find(
    ({ name, value }) =>
      /^data-(?!start|end)/.test(name) &&
      !formula.nextSibling &&
      value !== 'math' &&
      drawn.length > 0 &&
      drawn.every((sign) => value.includes(sign)),
  )?.value;
}

export const readMathml = ({ localName, attributes, children, textContent }: Element): MathNode => ({
  tag: localName,
  attributes: Object.fromEntries(Array.from(attributes, ({ name, value }) => [name, value])),
  children: Array.from(children, readMathml),
  text: textContent,
});

/**
 * A formula's TeX or MathML, if the page holds either. The drawn text is no substitute: it loses fractions
 * and exponents, so x² would read as "x2".
 */
export function readMaths(formula: Element): Piece | undefined {
  const mathml = formula.closest('math') ?? formula.querySelector('math');
  const text =
    formula.getAttribute('data-math-source') ||
    formula.querySelector('annotation:is([encoding$=tex i], :not([encoding]))')?.textContent ||
    formula.getAttribute('alttext') ||
    guessSource(formula) ||
    (mathml && readMathml(mathml));
  if (!text) return undefined;
  const isDisplay = formula.matches(DISPLAY) || formula.querySelector(DISPLAY);
  return isDisplay ? { block: 'maths', text } : { kind: 'maths', text };
}
