import { decodeErrorText } from '../files/decode-error-text';
import { DecodeError, decodeText } from '../files/decode-text';
import { assertNotEncodedMail } from '../files/encoded-mail';
import { t } from '../i18n';
import { readBackup } from './backup-file';
import { START_MARKER } from './blocks';
import type { FileContents } from './file-record';
import { FILE_LIMIT_MB, MEGABYTE } from './item';
import { LimitError } from './limits';
import { readMarkdown } from './markdown-file';
import { withoutTerminalCodes } from './residue';
import { runAtOnce, type Steps } from './steps';

/** A text file may begin with a bracket too, as in "[draft]", "[[Index]]" and "[ ] to do". */
const LOOKS_LIKE_JSON = /^\s*(?:\{\s*(?:["'“}]|\/[/*]|\w+\s*:)|(?:\[\s*)+(?:\{|"[^"]*"\s*,|\]\s*$)|\[{3})/;
/** A line that may stand before the JSON: a comment, or a code fence added by a chat or a notes app. */
const BEFORE_JSON = /^\s*(?:```|\/\/|#).*\r?\n(?=\s*\{)/;

const HEAD_MB = 12;

/** `part` is the stretch of the file to read. */
export async function readFileText(file: File, part: Blob = file): Promise<string> {
  const { name } = file;
  const bytes = await part.arrayBuffer().catch(() => Promise.reject(new Error(t('fileUnreadable', name))));
  try {
    return decodeText(new Uint8Array(bytes));
  } catch (error) {
    throw error instanceof DecodeError ? new Error(decodeErrorText(error, name)) : error;
  }
}

/** Terminal codes would hide a marker. On any other line they are stored, and only not shown. */
function withPlainMarkers(text: string): string {
  if (!text.includes('\x1b')) return text;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it opens each code
  return text.replace(/^[^\x1b\r\n]{0,300}\x1b.{0,999}$/gm, (line) => {
    const plain = withoutTerminalCodes(line);
    return !plain.trim() || /collected item/i.test(plain) ? plain : line;
  });
}

function* readContents(text: string): Steps<FileContents> {
  const start = text.slice(0, 20_000);
  const before = BEFORE_JSON.exec(start)?.[0].length ?? 0;
  if (LOOKS_LIKE_JSON.test(start.slice(before))) {
    const json = text.slice(before).trimEnd();
    return yield* readBackup(json.endsWith('\n```') ? json.slice(0, -3) : json);
  }
  assertNotEncodedMail(text);
  return yield* readMarkdown(withPlainMarkers(text));
}

/** Most files that are past a limit show it in their first megabytes, and need not be loaded whole. */
async function assertModestHead(file: File): Promise<void> {
  // Of four cuts in a row, one falls between two characters.
  for (let extra = 0; extra < 4; extra++) {
    const head = await readFileText(file, file.slice(0, HEAD_MB * MEGABYTE + extra)).catch(() => undefined);
    if (head === undefined) continue;
    try {
      runAtOnce(readContents(head));
    } catch (error) {
      // Any other fault may come from the cut.
      if (error instanceof LimitError) throw error;
    }
    return;
  }
}

/** Tells the kind of file by its content. Throws an error that names what is wrong with it. */
export async function readCollectedFile(file: File): Promise<FileContents> {
  if (file.size > FILE_LIMIT_MB * MEGABYTE) throw new Error(t('collectedFileTooLarge', FILE_LIMIT_MB));
  if (file.size > 4 * HEAD_MB * MEGABYTE) await assertModestHead(file);
  const contents = runAtOnce(readContents(await readFileText(file)));
  if (contents.items.length === 0 && contents.looseLines.length > 0)
    throw new Error(t('collectedNoBlocks', START_MARKER));
  return contents;
}
