import { readAllItems } from '../storage/collected-items';
import { loadSettings } from '../storage/settings';
import { backupLayout } from './backup-file';
import type { FileLayout } from './file-record';
import { FILE_LIMIT_MB, type Item, MEGABYTE } from './item';
import { MOST_ITEMS } from './limits';
import { MARKDOWN_LAYOUT } from './markdown-file';

export type ExportKind = 'markdown' | 'backup';

/** One file, or several where one would be too large to import again. */
export function writeFiles(
  items: Item[],
  { head, entry, separator, tail }: FileLayout,
  limit: number = FILE_LIMIT_MB * MEGABYTE,
): Blob[] {
  const encoder = new TextEncoder();
  const room = limit - encoder.encode(head + tail).length;
  const files: string[][] = [[]];
  let used = 0;
  for (const item of items) {
    const text = entry(item);
    const size = encoder.encode(text + separator).length;
    if ((used > 0 && used + size > room) || files.at(-1)?.length === MOST_ITEMS) {
      files.push([]);
      used = 0;
    }
    files.at(-1)?.push(text);
    used += size;
  }
  return files.map((entries) => new Blob([head, entries.join(separator), tail]));
}

export async function exportFiles(kind: ExportKind): Promise<File[]> {
  const now = new Date();
  const items = await readAllItems();
  const [stem, extension, type, blobs] =
    kind === 'markdown'
      ? [
          'Collected',
          'md',
          'text/markdown',
          writeFiles(
            items.filter(({ deletedAt }) => deletedAt === undefined),
            MARKDOWN_LAYOUT,
          ),
        ]
      : [
          `sis-companion-backup-${now.toISOString().slice(0, 10)}`,
          'json',
          'application/json',
          writeFiles(items, backupLayout(await loadSettings(), now)),
        ];
  return blobs.map(
    (blob, index) =>
      new File([blob], `${stem}${blobs.length > 1 ? `-${index + 1}` : ''}.${extension}`, { type }),
  );
}
