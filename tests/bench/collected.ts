import type { Page } from 'puppeteer-core';
import { block, seedStore } from '../e2e/support/collected.ts';
import { askWorker, copyIsCurrent, keepInStandInFolder, standInFolder } from '../e2e/support/disk-copy.ts';
import type { App } from '../e2e/support/launch-app.ts';
import { until } from '../e2e/support/until.ts';
import type { Browsers } from './chats.ts';
import { type Measurement, median } from './measurement.ts';

const SIZES = [10_000, 100_000];
const RUNS = 7;
const PATIENCE_MS = 300_000;
/**
 * Typed key by key. The first keys match every item, the phrase matches only the text as shown, and the last word
 * is in no item, so that all the text is scanned.
 */
const QUERY = 'gamma resume "report signal" zebra';

/** Sent as source. Appends items of 1 kB, with some accents and CJK among their words. */
async function appendItems(from: number, to: number): Promise<void> {
  const words =
    'alpha beta gamma delta résumé protocol boot cycle mode report **signal** noise 東京 table list'.split(
      ' ',
    );
  const opening = indexedDB.open('collected');
  await new Promise((resolve) => opening.addEventListener('success', resolve));
  const transaction = opening.result.transaction('items', 'readwrite');
  let random = from + 1;
  for (let index = from; index < to; index++) {
    let text = `Domain: Domain ${index % 12}\nProject: Project ${index % 50}\nTitle: Note ${index}\n`;
    while (text.length < 1000) {
      random = (random * 48_271) % 2_147_483_647;
      text += words[random % words.length] + (random % 13 ? ' ' : '.\n');
    }
    transaction
      .objectStore('items')
      .add({ id: `bench-${index}`, text, createdAt: Date.now(), site: 'claude' });
  }
  await new Promise((resolve) => transaction.addEventListener('complete', resolve));
  opening.result.close();
}

/** Waits in the page, since polling would take time from what is being measured. */
function markedAt(page: Page, name: string): Promise<number> {
  return page.evaluate(
    (mark) =>
      new Promise<number>((resolve) => {
        new PerformanceObserver((entries) => {
          for (const { startTime } of entries.getEntriesByName(mark)) resolve(startTime);
        }).observe({ type: 'mark', buffered: true });
      }),
    name,
  );
}

/** From the start of loading the page until its first rows are in it. */
async function firstRows(app: App): Promise<number> {
  const page = await app.openExtensionPage('collected.html');
  const time = await markedAt(page, 'collected:results');
  await page.close();
  return time;
}

/** From each key press until its results are in the page, once every item is searchable. */
async function search(app: App): Promise<{ indexed: number; keys: number[] }> {
  const page = await app.openExtensionPage('collected.html');
  await page.waitForSelector('.collected-count[aria-busy=false]', { timeout: PATIENCE_MS });
  const indexed = await page.evaluate(() => performance.now());
  await page.focus('input[type=search]');
  await page.evaluate(() =>
    addEventListener('keydown', ({ timeStamp }) => performance.mark('key', { startTime: timeStamp })),
  );
  const keys: number[] = [];
  for (const key of QUERY) {
    await page.evaluate(() => performance.clearMarks());
    await page.keyboard.type(key);
    keys.push((await markedAt(page, 'collected:results')) - (await markedAt(page, 'key')));
  }
  await page.close();
  return { indexed, keys };
}

async function writeCopy(app: App): Promise<number> {
  const start = performance.now();
  await askWorker(app, 'write');
  return performance.now() - start;
}

/** Starts a write of the copy on disk, unless one is under way. */
function keepWriting(app: App): Promise<void> {
  return app.inExtension(async () => {
    const isWriting = async () =>
      (await navigator.locks.query()).held.some(({ name }) => name === 'disk-copy-work');
    if (!(await isWriting())) void chrome.runtime.sendMessage({ type: 'disk-copy', payload: 'write' });
    while (!(await isWriting()));
  });
}

/** Sent as source. Adds a block to Collected.md, and stores items until that is merged. Returns the longest wait. */
async function slowestWhileMerging(added: string): Promise<number> {
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Notes');
  const file = await folder.getFileHandle('Collected.md');
  await new Blob([await file.getFile(), added]).stream().pipeTo(await file.createWritable());
  let isMerged = false;
  let slowest = 0;
  void chrome.runtime.sendMessage({ type: 'disk-copy', payload: 'check' }).then(() => {
    isMerged = true;
  });
  while (!isMerged) {
    const start = performance.now();
    const payload = { id: crypto.randomUUID(), texts: ['word'] };
    await chrome.runtime.sendMessage({ type: 'collected:add', payload });
    slowest = Math.max(slowest, performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return slowest;
}

/** From Enter in the composer until the item has committed, the draft is cleared and the confirmation shows. */
async function collects(app: App, before?: (app: App) => Promise<void>): Promise<number[]> {
  const chat = await app.openChat('hub');
  await until('the chip', () => chat.chipText());
  await chat.page.evaluate(() => {
    const { shadowRoot } = document.querySelector('sis-companion');
    const onChange = () =>
      shadowRoot.querySelector('[data-part=notice][data-tone=done]') && performance.mark('confirmed');
    new MutationObserver(onChange).observe(shadowRoot, { subtree: true, childList: true });
  });
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    await chat.insert(block(`Title: Run ${run}`, `Item: ${'word '.repeat(190)}`));
    await before?.(app);
    // The page never hears this key, so the time is taken just before it and includes its trip to the browser.
    const pressedAt = await chat.page.evaluate(() => {
      performance.clearMarks();
      return performance.now();
    });
    await chat.press('Enter');
    times.push((await markedAt(chat.page, 'confirmed')) - pressedAt);
  }
  await chat.page.close();
  return times;
}

/** Medians, at each size of store, with the copy on disk switched on. Leaves the store empty. */
export async function benchCollected({ app }: Browsers): Promise<Measurement[]> {
  const figures: Measurement[] = [];
  let count = 0;
  await seedStore(app, []);
  await (await keepInStandInFolder(app)).page.close();
  for (const size of SIZES) {
    for (; count < size; count += 5000) await app.inExtension(appendItems, count, count + 5000);
    const add = (measure: string, values: number[], target?: number) =>
      figures.push({
        measure: `Collected, ${size.toLocaleString('en')} items: ${measure}`,
        value: median(values),
        unit: 'ms',
        target,
      });
    add('writing the copy on disk (one run)', [await writeCopy(app)]);
    await copyIsCurrent(app, PATIENCE_MS);
    const openings: number[] = [];
    for (let run = 0; run < RUNS; run++) openings.push(await firstRows(app));
    add('first rows', openings, 150);
    const { indexed, keys } = await search(app);
    add('all searchable (one run)', [indexed]);
    add('search keystroke', keys, (50 * size) / SIZES[0]);
    add('slowest search keystroke', [Math.max(...keys)]);
    add('collect', await collects(app), 50);
    add('collect while the copy is being written', await collects(app, keepWriting), 50);
    await copyIsCurrent(app, PATIENCE_MS);
    const slowest = await app.inExtension(slowestWhileMerging, block(`Item: added at ${size}`));
    add('slowest collect while an edited copy is merged', [slowest]);
    await copyIsCurrent(app, PATIENCE_MS);
  }
  await askWorker(app, 'switch-off');
  await standInFolder(app).remove();
  await seedStore(app, []);
  return figures;
}
