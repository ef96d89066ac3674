export const MATHS = '[data-math-source], .katex-display, .katex, math, mjx-container';

/** With its mark renamed, the source is the attribute that holds every letter and digit that is drawn. */
function guessSource(formula: Element): string | undefined {
  const drawn = formula.textContent.match(/[a-z\d]/gi) ?? [];
  return [...(formula.parentElement?.attributes ?? [])].find(
    ({ name, value }) =>
      name.startsWith('data-') &&
      value !== 'math' &&
      drawn.length > 0 &&
      drawn.every((sign) => value.includes(sign)),
  )?.value;
}

/** A formula's TeX, where the page holds it. The drawn signs alone are out of order, and mean something else. */
export function readMaths(formula: Element): { tex?: string; isDisplay: boolean } {
  const display = '.katex-display, [display=block], [display=true]';
  return {
    tex:
      formula.getAttribute('data-math-source') ||
      formula.querySelector('annotation')?.textContent ||
      formula.getAttribute('alttext') ||
      guessSource(formula),
    isDisplay: formula.matches(display) || formula.querySelector(display) !== null,
  };
}
