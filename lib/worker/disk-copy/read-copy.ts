import { readBackup } from '@/lib/shared/collected/backup-file';
import { type FileContents, NewerFileError, noContents } from '@/lib/shared/collected/file-record';
import { FILE_LIMIT_MB, MEGABYTE } from '@/lib/shared/collected/item';
import type { Steps } from '@/lib/shared/collected/steps';
import { type CollectedDocument, readDocument } from '@/lib/shared/disk-copy/read-document';
import { decodeErrorText } from '@/lib/shared/files/decode-error-text';
import { DecodeError } from '@/lib/shared/files/decode-text';
import { decodeExactly, PLAIN_STYLE, type TextStyle } from '@/lib/shared/files/exact-text';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { runInSlices } from './give-way';

/** Resolves with the reason if the file's contents are at fault. Rejects if it cannot be read just now. */
async function parseFile<Result>(
  file: File,
  parse: (text: string, style: TextStyle) => Steps<Result>,
  signal: AbortSignal,
): Promise<Result | string> {
  if (file.size > FILE_LIMIT_MB * MEGABYTE) return t('collectedFileTooLarge', FILE_LIMIT_MB);
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    const { text, style } = await runInSlices(decodeExactly(bytes), signal);
    return await runInSlices(parse(text, style), signal);
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof NewerFileError) throw new NewerFileError(t('diskNewerFile', file.name));
    if (!(error instanceof DecodeError)) return reasonOf(error);
    return error.reason === 'encoding' ? t('diskNotUnicode') : decodeErrorText(error, file.name);
  }
}

export async function readBackupFile(
  file: File,
  signal: AbortSignal,
): Promise<FileContents & { damage?: string }> {
  function* parse(text: string): Steps<FileContents> {
    return /\S/.test(text) ? yield* readBackup(text.trim()) : noContents();
  }
  const read = await parseFile(file, parse, signal);
  return typeof read === 'string' ? { ...noContents(), damage: read } : read;
}

export type MarkdownFile = CollectedDocument & { style: TextStyle };

export async function readMarkdownFile(file: File, signal: AbortSignal): Promise<MarkdownFile> {
  function* parse(text: string, style: TextStyle): Steps<MarkdownFile> {
    return { ...(yield* readDocument(text)), style };
  }
  const read = await parseFile(file, parse, signal);
  if (typeof read !== 'string') return read;
  return { source: '', entries: [], blocks: [], problems: [], damage: read, style: PLAIN_STYLE };
}
