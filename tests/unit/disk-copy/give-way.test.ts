import '../collected/fake-browser';
import { expect, it } from 'vitest';
import { backupLayout } from '@/lib/shared/collected/backup-file';
import { writeFiles } from '@/lib/shared/collected/export-files';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import type { Steps } from '@/lib/shared/collected/steps';
import { loadSettings } from '@/lib/shared/storage/settings';
import { goFirst, runInSlices } from '@/lib/worker/disk-copy/give-way';

const ITEMS = Array.from({ length: 50 }, (_, index) => ({ id: `${index}`, text: 'word', createdAt: 0 }));

it('can pause at each item of a file, whichever kind it is', async () => {
  const layouts = [MARKDOWN_LAYOUT, backupLayout(await loadSettings(), new Date())];
  const byHand = '<< start collected item >>\nItem: word\n<< end of collected item >>\n'.repeat(ITEMS.length);
  for (const content of [...layouts.flatMap((layout) => writeFiles(ITEMS, layout)), byHand]) {
    let pauses = 0;
    function runCounting<Result>(steps: Steps<Result>): Result {
      for (let step = steps.next(); ; step = steps.next(), pauses++) if (step.done) return step.value;
    }
    const { items } = await readCollectedFile(new File([content], 'copy'), runCounting);
    expect(items).toHaveLength(ITEMS.length);
    expect(pauses).toBeGreaterThanOrEqual(2 * ITEMS.length);
  }
});

it('stands still while a Collect is stored, goes on if that fails, and can be abandoned', async () => {
  const controller = new AbortController();
  let count = 0;
  function* endless(): Steps {
    for (;;) yield void count++;
  }
  const ended = runInSlices(endless(), controller.signal).catch((error) => error.name);
  await expect.poll(() => count).toBeGreaterThan(0);
  const before = count;
  async function store() {
    for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setTimeout(resolve));
    throw new Error(`${count - before} steps`);
  }
  await expect(goFirst(store())).rejects.toThrow(/^0 steps/);
  await expect.poll(() => count).toBeGreaterThan(before);
  controller.abort();
  expect(await ended).toBe('AbortError');
});

it('decodes a large file of ours across its steps, and in another encoding too', async () => {
  const read = async (content: BlobPart) =>
    (await readCollectedFile(new File([content], 'copy'))).items[0].text;
  const fileOf = (text: string) => writeFiles([{ id: 'a', text, createdAt: 0 }], MARKDOWN_LAYOUT)[0];
  const [wide, western] = ['東😀é'.repeat(200_000), 'crème '.repeat(200_000)];
  expect((await read(fileOf(wide))) === wide).toBe(true);
  const resaved = Buffer.from((await fileOf(western).text()).replace('’', "'"), 'latin1');
  expect((await read(resaved)) === western).toBe(true);
});
