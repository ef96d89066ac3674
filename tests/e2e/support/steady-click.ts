import type { Page } from 'puppeteer-core';
import { until } from './until.ts';

type Point = { x: number; y: number };

/** Sent as source. Until the next click, keeps the mouse from anything but the control that is at `point` now. */
function guardClick({ x, y }: Point): void {
  const under = document.elementFromPoint(x, y);
  const control = under?.closest('button, summary, label, a') ?? under;
  const end = new AbortController();
  Object.assign(window, { hasMissedClick: false });
  for (const type of ['mousedown', 'mouseup', 'click']) {
    const guard = (event: Event) => {
      if (type === 'click') end.abort();
      if (control?.contains(event.target as Node)) return;
      Object.assign(window, { hasMissedClick: true });
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    addEventListener(type, guard, { capture: true, signal: end.signal });
  }
}

/** Sections that load late move what is below them, so a click that would have missed is made again. */
export async function clickSteadily(
  page: Page,
  find: (name: string) => Point | undefined,
  name: string,
): Promise<void> {
  const findAndGuard = `((point) => (point && (${guardClick})(point), point))((${find})(${JSON.stringify(name)}))`;
  for (let isMissed = true; isMissed; ) {
    const { x, y } = (await until(`"${name}" to be clickable`, () => page.evaluate(findAndGuard))) as Point;
    await page.mouse.click(x, y);
    // The click may have closed the page.
    isMissed = await page.evaluate(() => window.hasMissedClick).catch(() => false);
  }
}
