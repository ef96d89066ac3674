import { backupLayout } from '@/lib/shared/collected/backup-file';
import type { FileLayout } from '@/lib/shared/collected/file-record';
import type { StoredItem } from '@/lib/shared/collected/item';
import { MOST_ITEMS } from '@/lib/shared/collected/limits';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { hashText } from '@/lib/shared/disk-copy/decisions';
import type { Kind } from '@/lib/shared/disk-copy/names';
import type { Settings } from '@/lib/shared/storage/settings';
import { eachBatch } from './read-store';

export type Write = (data: Blob) => Promise<void>;

interface Job {
  kinds: readonly Kind[];
  settings: Settings;
  /** The most bytes in one file. What does not fit goes into further parts. */
  limit: number;
  open(kind: Kind, part: number): Promise<Write>;
  includes?(item: StoredItem): boolean;
  signal: AbortSignal;
}

const encoder = new TextEncoder();

async function startParts(
  { head, entry, separator, tail }: FileLayout,
  limit: number,
  open: (part: number) => Promise<Write>,
) {
  const room = limit - encoder.encode(head + tail + separator).length;
  let part = 1;
  let write = await open(part);
  let waiting: BlobPart[] = [head];
  let used = 0;
  let count = 0;
  const flush = (): Promise<void> => write(new Blob(waiting.splice(0)));
  async function end(): Promise<void> {
    waiting.push(tail);
    await flush();
  }
  async function add(items: StoredItem[]): Promise<void> {
    for (const item of items) {
      const bytes = encoder.encode(entry(item));
      if (count === MOST_ITEMS || (count > 0 && used + bytes.length > room)) {
        await end();
        write = await open(++part);
        waiting = [head];
        used = 0;
        count = 0;
      }
      waiting.push(count++ > 0 ? separator : '', bytes);
      used += bytes.length + separator.length;
    }
    await flush();
  }
  return { add, end };
}

/** Streams the store into the files of a copy. Resolves with the newest key, and the hashes of all ids. */
export async function writeCopy(job: Job): Promise<{ seq: number; ids: Set<number> }> {
  const { kinds, settings, limit, open, includes = () => true, signal } = job;
  const layouts = { markdown: MARKDOWN_LAYOUT, backup: backupLayout(settings, new Date()) };
  const files = [];
  for (const kind of kinds)
    files.push({ kind, ...(await startParts(layouts[kind], limit, (part) => open(kind, part))) });
  const ids = new Set<number>();
  let seq = 0;
  for await (const batch of eachBatch(signal)) {
    for (const item of batch) {
      ids.add(hashText(item.id));
      seq = item.seq;
    }
    const items = batch.filter(includes);
    for (const { kind, add } of files)
      await add(kind === 'backup' ? items : items.filter(({ deletedAt }) => deletedAt === undefined));
  }
  for (const { end } of files) await end();
  return { seq, ids };
}
