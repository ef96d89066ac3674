import { FOLDED } from '@/lib/sites/visible';
import { DISPLAY } from '@/lib/tab/leftovers';

/** Hides one of the site's elements. Returns the way to leave it as it was. */
export function hideElement(block: HTMLElement): () => void {
  const { style } = block;
  const original = style.display;
  block.setAttribute(FOLDED, '');
  style.setProperty('display', DISPLAY.replaced, 'important');
  return () => {
    block.removeAttribute(FOLDED);
    style.display = original;
    if (!block.getAttribute('style')) block.removeAttribute('style');
  };
}
