import type { App } from '../e2e/support/launch-app.ts';
import type { LayoutName } from '../sites/layouts.ts';
import { type Browsers, SITES, settle } from './chats.ts';
import { type Measurement, medians, round } from './measurement.ts';

const RUNS = Number(process.env.BENCH_RUNS ?? 7);

/** Our script is compiled and started before the page's first byte is parsed, so this time holds all of its start. */
async function timeToLoad(app: App, layout: LayoutName): Promise<number> {
  await app.reset();
  const chat = await app.openChat(layout);
  await settle();
  return chat.page.evaluate(() => performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd);
}

export async function benchStartUp({ app, bare }: Browsers): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  for (const [site, layout] of SITES) {
    const { ours, plain } = await medians(RUNS, async () => ({
      ours: await timeToLoad(app, layout),
      plain: await timeToLoad(bare, layout),
    }));
    rows.push({
      measure: `${site}: from opening a new chat to DOMContentLoaded`,
      value: ours,
      unit: 'ms',
      bare: `${round(plain)} ms`,
    });
  }
  return rows;
}
