/** Hides whole parts of the chip, the least important first, until the rest fits. A part's `data-rank` is its importance. */
export function fitChip(bar: HTMLElement): void {
  const parts = [...bar.querySelectorAll<HTMLElement>('[data-rank]')];
  const rankOf = (part: HTMLElement): number => Number(part.dataset.rank);
  for (const part of parts) part.hidden = false;
  for (const part of parts.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, -1)) {
    if (parts.every(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth)) return;
    part.hidden = true;
  }
}
