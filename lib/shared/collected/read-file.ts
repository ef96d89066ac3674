import { decodeErrorText } from '../files/decode-error-text';
import { DecodeError, decodeText } from '../files/decode-text';
import { t } from '../i18n';
import { readBackup } from './backup-file';
import { START_MARKER } from './blocks';
import type { FileContents } from './file-record';
import { FILE_LIMIT_MB, ITEM_LIMIT_MB, isTooLarge, MEGABYTE } from './item';
import { readMarkdown } from './markdown-file';

/** A text file may begin with a bracket too, as in "[draft]". */
const LOOKS_LIKE_JSON = /^\s*(?:\{\s*(?:["'“}]|\/[/*]|\w+\s*:)|\[\s*[[{"\]])/;
/** A line that may stand before the JSON: a comment, or a code fence added by a chat or a notes app. */
const BEFORE_JSON = /^\s*(?:```|\/\/|#).*\r?\n(?=\s*\{)/;

async function readText(file: File): Promise<string> {
  try {
    return decodeText(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw error instanceof DecodeError ? new Error(decodeErrorText(error, file.name)) : error;
  }
}

/** Tells the kind of file by its content. Throws an error that names what is wrong with it. */
export async function readCollectedFile(file: File): Promise<FileContents> {
  if (file.size > FILE_LIMIT_MB * MEGABYTE) throw new Error(t('collectedFileTooLarge', FILE_LIMIT_MB));
  const text = await readText(file);
  const json = text.replace(BEFORE_JSON, '');
  const contents = LOOKS_LIKE_JSON.test(json)
    ? readBackup(json.trimEnd().replace(/\n```$/, ''))
    : readMarkdown(text);
  if (contents.items.length === 0 && contents.looseLines.length > 0)
    throw new Error(t('collectedNoBlocks', START_MARKER));
  const tooLarge = contents.items.findIndex((item) => isTooLarge(item.text));
  if (tooLarge >= 0) throw new Error(t('collectedItemTooLarge', tooLarge + 1, ITEM_LIMIT_MB));
  return contents;
}
