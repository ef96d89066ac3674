import type { Page } from 'puppeteer-core';
import { until } from './until.ts';

type Point = { x: number; y: number };

/** Sent as source. Keeps the mouse from anything but the control that is at `point` now, until `endClickGuard()`. */
function guardClick({ x, y }: Point): void {
  const top = document.elementFromPoint(x, y);
  const under = top?.shadowRoot?.elementFromPoint(x, y) ?? top;
  const control = under?.closest('button, summary, label, a, [role=button], .x-button') ?? under;
  const end = new AbortController();
  let hasMissed = false;
  const guard = (event: Event) => {
    if (!event.isTrusted) return;
    if (event.type === 'click') end.abort();
    if (event.composedPath().includes(control)) return;
    hasMissed ||= event.type === 'click';
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'click'])
    addEventListener(type, guard, { capture: true, signal: end.signal });
  Object.assign(window, {
    endClickGuard() {
      end.abort();
      return hasMissed;
    },
  });
}

/** A control can move between being found and being clicked, so a click that would have missed is made again. */
export async function clickSteadily<Args extends unknown[]>(
  page: Page,
  name: string,
  find: (...args: Args) => Point | undefined,
  ...args: Args
): Promise<void> {
  const findAndGuard = `((point) => (point && (${guardClick})(point), point))((${find})(...${JSON.stringify(args)}))`;
  for (let hasMissed = true; hasMissed; ) {
    const { x, y } = (await until(`"${name}" to be clickable`, () => page.evaluate(findAndGuard))) as Point;
    await page.mouse.click(x, y);
    // The click may have closed the page.
    hasMissed = await page.evaluate(() => window.endClickGuard()).catch(() => false);
  }
}
