import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { block, seedStore } from '../e2e/support/collected.ts';
import type { App } from '../e2e/support/launch-app.ts';
import type { Browsers } from './chats.ts';
import type { Measurement } from './measurement.ts';

const SIZE = 190 * 2 ** 20;
const PATIENCE_MS = 300_000;
const EXPORTED_ITEMS = 100_000;

/** What each file repeats, and what it begins with. The last is sound for long enough to be loaded whole. */
const REFUSED: [name: string, unit: string, head?: string][] = [
  ['short lines', 'a\n'],
  ['one line', 'word '],
  ['blank blocks', `${block()}\n`],
  ['loose lines', `${'a\n'.repeat(5000)}${block('x')}\n`],
  ['empty JSON objects', '{},', '{"items":['],
  ['short lines after 13 MB of items', 'a\r\n', `${block('word '.repeat(200))}\n`.repeat(13_000)],
];

function* exportedItems(): Generator<string> {
  for (let index = 0; index < EXPORTED_ITEMS; index += 1000) {
    const entry = (_: unknown, offset: number) =>
      `\n<!-- collected v1 {"id":"${index + offset}","createdAt":"2026-09-21T14:13:20.000Z"} -->\n` +
      `${block(`Title: Note ${index + offset}`, `Item: ${'Some words on a line, and an é.\n'.repeat(28)}`)}\n<!-- /collected -->\n`;
    yield Array.from({ length: 1000 }, entry).join('');
  }
}

/** From choosing the file until the page gives the outcome. */
async function timeImport(app: App, path: string, outcome: string): Promise<number> {
  const page = await app.openExtensionPage('options.html');
  const input = await page.waitForSelector('input[name=collected-import]');
  const start = performance.now();
  await input.uploadFile(path);
  const status = await page.waitForFunction(
    () =>
      [...document.querySelectorAll('#backup [role=status]')]
        .map(({ textContent }) => textContent)
        .find((text) => /^(?:Nothing|Added)/.test(text)),
    { timeout: PATIENCE_MS, polling: 'mutation' },
  );
  const time = performance.now() - start;
  const text = await status.jsonValue();
  if (!text.startsWith(outcome)) throw new Error(`Expected “${outcome}”, but the page says: ${text}`);
  return time;
}

/** The most that any page's process has held so far, in MB. Only Linux tells. */
async function peakMemory(app: App): Promise<number> {
  const session = await app.browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(async ({ id }) =>
      Number(/VmHWM:\s*(\d+)/.exec(await readFile(`/proc/${id}/status`, 'utf8').catch(() => ''))?.[1] ?? 0),
    );
  return Math.max(...(await Promise.all(peaks))) / 1024;
}

/** One run of each. Leaves the store empty. */
export async function benchImport({ app }: Browsers): Promise<Measurement[]> {
  const folder = await mkdtemp(join(tmpdir(), 'sis-import-'));
  const path = join(folder, 'Collected.md');
  const figures: Measurement[] = [];
  try {
    for (const [name, unit, head = ''] of REFUSED) {
      await writeFile(path, [head, Buffer.alloc(SIZE - head.length, unit)]);
      const measure = `Import refuses 190 MB of ${name}`;
      const value = await timeImport(app, path, 'Nothing was imported');
      figures.push({ measure, value, unit: 'ms', target: 5000 });
      const peak = await peakMemory(app);
      if (peak > 0)
        figures.push({ measure: `${measure}: peak memory so far`, value: peak, unit: 'MB', target: 1000 });
    }
    await writeFile(path, exportedItems());
    const value = (await timeImport(app, path, 'Added 100,000')) / 1000;
    figures.push({ measure: 'Import of 100,000 exported items of 1 kB', value, unit: 's' });
  } finally {
    await rm(folder, { recursive: true });
  }
  await seedStore(app, []);
  return figures;
}
