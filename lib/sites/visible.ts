/** Marks a block of a reply that we have folded. */
export const FOLDED = 'data-sis-folded';

/** ChatGPT keeps the previous page mounted and hidden, so being in the document proves nothing. */
export function isVisible(element: Element): boolean {
  return element.checkVisibility() || (isBoxless(element) && isVisible(element.parentElement as Element));
}

function isBoxless(element: Element): boolean {
  return element.parentElement !== null && getComputedStyle(element).display === 'contents';
}

export function findVisible(root: ParentNode, selector: string | undefined): HTMLElement | undefined {
  return selector ? [...root.querySelectorAll<HTMLElement>(selector)].find(isVisible) : undefined;
}

export function isEnabled(control: Element): boolean {
  return !control.closest(':disabled, [aria-disabled=true], [inert]');
}
