import '../collected/fake-browser';
import { expect, it } from 'vitest';
import { backupLayout, readBackup } from '@/lib/shared/collected/backup-file';
import { writeFiles } from '@/lib/shared/collected/export-files';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { runAtOnce, type Steps } from '@/lib/shared/collected/steps';
import { readDocument } from '@/lib/shared/disk-copy/read-document';
import { withReplacements } from '@/lib/shared/disk-copy/update-document';
import { decodeExactly, encodeText } from '@/lib/shared/files/exact-text';
import { goFirst, runInSlices } from '@/lib/worker/disk-copy/give-way';

const ITEMS = Array.from({ length: 50 }, (_, index) => ({ id: `${index}`, text: 'word', createdAt: 0 }));

it('can pause at each item of a file, whichever kind it is', async () => {
  const byHand = '<< start collected item >>\nItem: word\n<< end of collected item >>\n'.repeat(ITEMS.length);
  for (const steps of [
    readDocument(await writeFiles(ITEMS, MARKDOWN_LAYOUT)[0].text()),
    readBackup((await writeFiles(ITEMS, backupLayout({}, new Date()))[0].text()).trim()),
    readDocument(byHand),
  ])
    expect([...steps].length).toBeGreaterThanOrEqual(2 * ITEMS.length);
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

it('gives a large file back byte for byte, wherever its pieces are cut', async () => {
  const bytes = Buffer.from(`\ufeff${'東😀'.repeat(300_000)}`);
  const { text } = runAtOnce(decodeExactly(bytes));
  const pieces = [...withReplacements(text, [{ start: 2, end: 2, text: '' }], '\n')];
  expect(pieces.length).toBeGreaterThan(3);
  const written = new Blob(pieces.map((piece) => encodeText(piece, 'utf-8')));
  expect(bytes.equals(await written.bytes())).toBe(true);
});
