import { readAllItems } from '../storage/collected-items';
import { loadSettings } from '../storage/settings';
import { backupLayout } from './backup-file';
import type { FileLayout } from './file-record';
import type { Item } from './item';
import { layOutFiles } from './lay-out-files';
import { MARKDOWN_LAYOUT } from './markdown-file';
import { runAtOnce } from './steps';

export type ExportKind = 'markdown' | 'backup';

export const writeFiles = (items: Item[], layout: FileLayout, limit?: number): Blob[] =>
  runAtOnce(layOutFiles(items, layout, limit));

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
