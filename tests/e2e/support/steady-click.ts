import type { Page } from 'puppeteer-core';
import { until } from './until.ts';

type Point = { x: number; y: number };

/** Waits until a control has stopped moving, as a person would, and clicks it once. */
export async function clickSteadily<Args extends unknown[]>(
  page: Page,
  name: string,
  find: (...args: Args) => Point | undefined,
  ...args: Args
): Promise<void> {
  let last: Point | undefined;
  const { x, y } = await until(`"${name}" to be clickable`, async () => {
    const before = last;
    last = undefined;
    last = await page.evaluate(find as (...args: unknown[]) => Point | undefined, ...args);
    return last && last.x === before?.x && last.y === before.y ? last : undefined;
  });
  await page.mouse.click(x, y);
}
