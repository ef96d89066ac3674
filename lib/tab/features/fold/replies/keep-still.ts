import { scrollerOf } from '@/lib/sites/fallback/landmarks';

function scrollingBoxOf(element: Element): Element {
  const scroller = scrollerOf(element);
  return scroller === document.body ? document.documentElement : scroller;
}

/** Scrolls by as much as `change` moves `anchor`. The browser would anchor elsewhere, and the sites switch that off. */
export function keepStill(anchor: Element | undefined, change: () => void): void {
  const before = anchor?.getBoundingClientRect().top ?? 0;
  change();
  const shift = (anchor?.getBoundingClientRect().top ?? 0) - before;
  if (anchor && shift) scrollingBoxOf(anchor).scrollBy({ top: shift, behavior: 'instant' });
}

/** What the user is likeliest to be reading: the first line in view that is staying, in the first scope that has one. */
export function findAnchor(scopes: Element[], leaving: Element[]): Element | undefined {
  const top = Math.max(0, scopes[0] ? scrollingBoxOf(scopes[0]).getBoundingClientRect().top : 0);
  for (const scope of scopes) {
    const { bottom, height } = scope.getBoundingClientRect();
    if (height > 0 && bottom < top) continue;
    for (const line of scope.querySelectorAll('p, li, tr, pre, code, h1, h2, h3')) {
      const box = line.getBoundingClientRect();
      if (box.top > innerHeight) break;
      if (box.height > 0 && box.bottom > top && !leaving.some((block) => block.contains(line))) return line;
    }
  }
  return undefined;
}
