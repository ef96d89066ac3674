import { seedStore } from '../e2e/support/collected.ts';
import { askWorker, copyIsCurrent, keepInStandInFolder, standInFolder } from '../e2e/support/disk-copy.ts';
import type { Browsers } from './chats.ts';
import { type Measurement, medians } from './measurement.ts';

const COUNT = 10_000;
const RUNS = 5;
const PATIENCE_MS = 300_000;

/** Sent as source. Makes one change, and returns the time until both files hold it. */
async function timeChange(kind: 'add' | 'edit' | 'by hand'): Promise<number> {
  const ask = (type: string, payload: unknown) => chrome.runtime.sendMessage({ type, payload });
  const text = `Changed ${crypto.randomUUID()}`;
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Notes');
  const read = async (name: string) => (await (await folder.getFileHandle(name)).getFile()).text();
  if (kind === 'add') await ask('collected:add', { id: text, texts: [text] });
  else if (kind === 'edit') await ask('collected:change', { type: 'edit', seq: 1, text });
  else {
    const edited = (await read('Collected.md')).replace('\nTitle: Note 5000\n', `$&${text}\n`);
    await new Blob([edited])
      .stream()
      .pipeTo(await (await folder.getFileHandle('Collected.md')).createWritable());
  }
  while (kind !== 'by hand' && !(await chrome.storage.local.get('diskCopy')).diskCopy.isDue);
  // Asking skips the second for which the worker gathers changes.
  const start = performance.now();
  await ask('disk-copy', 'check');
  const time = performance.now() - start;
  for (const name of ['Collected.md', 'sis-companion-backup.json'])
    if (!(await read(name)).includes(text)) throw new Error(`${name} lacks the change`);
  return time;
}

/** Medians, with items of 1 kB. Leaves the store empty. */
export async function benchDiskCopy({ app }: Browsers): Promise<Measurement[]> {
  const items = Array.from({ length: COUNT }, (_, index) => ({
    id: `bench-${index}`,
    text: `Domain: Bench\nTitle: Note ${index}\n${'Some words on a line, with é and 東.\n'.repeat(27)}`,
    createdAt: index,
  }));
  await seedStore(app, items);
  await (await keepInStandInFolder(app)).page.close();
  async function time(kind: Parameters<typeof timeChange>[0]): Promise<number> {
    await copyIsCurrent(app, PATIENCE_MS);
    return app.inExtension(timeChange, kind);
  }
  const times = await medians(RUNS, async () => ({
    'an added item': await time('add'),
    'an edited item': await time('edit'),
    'an edit in the file': await time('by hand'),
  }));
  await askWorker(app, 'switch-off');
  await standInFolder(app).remove();
  await seedStore(app, []);
  return Object.entries(times).map(([change, value]) => ({
    measure: `Copy on disk, ${COUNT.toLocaleString('en')} items: ${change} reaches both files`,
    value,
    unit: 'ms',
  }));
}
