import axe from 'axe-core';
import type { Page } from 'puppeteer-core';

/** One line per accessibility fault. On a chat page, pass `'sis-companion'` to leave the site's own out. */
export async function axeViolations(page: Page, within?: string): Promise<string[]> {
  await page.evaluate(`${axe.source}; undefined`);
  return page.evaluate(async (selector) => {
    const { violations } = await (globalThis as unknown as { axe: typeof axe }).axe.run(
      selector ?? document,
      { preload: false },
    );
    return violations.flatMap(({ id, help, nodes }) => nodes.map((node) => `${id}: ${help}: ${node.html}`));
  }, within);
}
