import type { PageMaths } from '@/lib/shared/collected/page-pieces';

export const MATHS = '[data-math-source], .katex-display, .katex, math, mjx-container';

/** With its mark renamed, the source is the attribute that holds every letter and digit that is drawn. */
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

/** A formula's TeX or MathML, where the page holds it. The drawn signs alone are out of order, and mean something else. */
export function readMaths(formula: Element): PageMaths {
  const display = '.katex-display, [display=block], [display=true]';
  return {
    type: 'maths',
    mathml: (formula.closest('math') ?? formula.querySelector('math'))?.outerHTML,
    tex:
      formula.getAttribute('data-math-source') ||
      formula.querySelector('annotation:is([encoding$=tex i], :not([encoding]))')?.textContent ||
      formula.getAttribute('alttext') ||
      guessSource(formula),
    isDisplay: formula.matches(display) || formula.querySelector(display) !== null,
  };
}
