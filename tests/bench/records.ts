import { randomUUID } from 'node:crypto';
import { STORED } from '../e2e/support/release.ts';
import { Surface } from '../e2e/support/surfaces.ts';
import type { Browsers } from './chats.ts';
import type { Measurement } from './measurement.ts';

const COUNT = 20_000;
const PATIENCE_MS = 300_000;
/** The largest record that version 0.1 left in the fixtures, 1.6 kB, with 1.2 kB of reply checks. */
const SAMPLE = 'chat:chatgpt:4bd3fa4f-8fef-4ef4-afdf-c8ce482f15ac';

export async function benchRecords({ app }: Browsers): Promise<Measurement[]> {
  for (let made = 0; made < COUNT; made += 500) {
    await app.inExtension(
      (keys, record, checks) =>
        chrome.storage.local.set(
          Object.fromEntries(
            keys.flatMap((key) => [
              [key, record],
              [`${key}:reviews`, checks],
            ]),
          ),
        ),
      Array.from({ length: 500 }, () => `chat:chatgpt:${randomUUID()}`),
      STORED[SAMPLE],
      STORED[`${SAMPLE}:reviews`],
    );
  }
  // An open chat hears of every change to storage.
  await app.openChat('hub');
  const options = new Surface(await app.openExtensionPage('options.html#records'), true);
  async function time(label: string, outcome: string): Promise<number> {
    await options.click(label);
    const start = performance.now();
    await options.page.waitForFunction(
      (text) => document.querySelector('#records').textContent.includes(text),
      { polling: 'mutation', timeout: PATIENCE_MS },
      outcome,
    );
    return (performance.now() - start) / 1000;
  }
  const asking = await time('Forget chat records…', 'cannot be undone');
  const forgetting = await time('Forget', 'Chat records forgotten');
  return [
    {
      measure: 'Looking through 20,000 chat records for held messages',
      value: asking,
      unit: 's',
      target: 10,
    },
    { measure: 'Forgetting them, with their reply checks', value: forgetting, unit: 's', target: 10 },
  ];
}
