import { FOLDED } from '@/lib/sites/visible';

/**
 * Firefox ends our script without warning when the extension is disabled or updated, so nothing can tidy up.
 * It does withdraw our style sheet, and with it the variables that keep our parts shown and the site's hidden.
 */
export const DISPLAY = import.meta.env.FIREFOX
  ? { ours: 'var(--sis-companion-block, none)', replaced: 'var(--sis-companion-none, revert-layer)' }
  : { ours: 'block', replaced: 'none' };

/** Names the underlines of findings, and their style sheet. */
export const HIGHLIGHT = 'sis-finding';

/** Removes what an earlier run of our script left in the page, if it was ended without tidying up. */
export function removeLeftovers(): void {
  for (const block of document.querySelectorAll<HTMLElement>(`[${FOLDED}]`)) {
    block.style.removeProperty('display');
    block.removeAttribute(FOLDED);
  }
  CSS.highlights.delete(HIGHLIGHT);
  for (const ours of document.querySelectorAll(
    `sis-companion, sis-fold, sis-ceremony, sis-heading, sis-findings, #${HIGHLIGHT}`,
  )) {
    if (ours.matches('sis-fold'))
      (ours.previousElementSibling as HTMLElement | null)?.style.removeProperty('display');
    ours.remove();
  }
}
