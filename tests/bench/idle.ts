import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import { type Browsers, openBootedChat, SITES } from './chats.ts';
import type { Measurement } from './measurement.ts';

const IDLE_MS = 10_000;

/** Every timer, frame callback, observer and listener that runs is a `FunctionCall` in the trace. */
async function countOurCalls(page: Page, action: () => Promise<unknown>): Promise<number> {
  await page.tracing.start({ categories: ['devtools.timeline'] });
  await action();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  return traceEvents.filter(
    ({ name, args }) =>
      name === 'FunctionCall' && /^chrome-extension:.*\/chat\.js$/.test(args.data?.url ?? ''),
  ).length;
}

export async function benchIdle({ app }: Browsers): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  for (const [site, layout] of SITES) {
    const chat = await openBootedChat(app, layout, 200);
    const value = await countOurCalls(chat.page, () => sleep(IDLE_MS));
    if (!(await countOurCalls(chat.page, () => chat.type('a'))))
      throw new Error('The trace does not see our script.');
    rows.push({
      measure: `${site}: calls into our script in 10 idle seconds`,
      value,
      unit: 'calls',
      target: 0,
    });
  }
  return rows;
}
