import { withPlainLineEnds } from '@/lib/protocol/lines';
import { decodeErrorText } from '@/lib/shared/files/decode-error-text';
import { DecodeError, decodeText } from '@/lib/shared/files/decode-text';
import { assertNotEncodedMail } from '@/lib/shared/files/encoded-mail';
import { fileKindOf } from '@/lib/shared/files/file-kinds';
import { t } from '@/lib/shared/i18n';
import { formatCount, PROTOCOL_LIMIT, protocolProblem } from './own-text';

/** No encoding read here spends more than four bytes on a character, or on its byte order mark. */
const MAX_BYTES = 4 * (PROTOCOL_LIMIT + 1);

async function readText(file: File): Promise<string> {
  // Only the start is read here, so that a video picked by mistake is not loaded whole.
  const start = await file
    .slice(0, MAX_BYTES)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error(t('fileUnreadable', file.name))));
  const bytes = new Uint8Array(start);
  if (file.size > MAX_BYTES && !fileKindOf(bytes))
    throw new Error(t('fileTooLarge', file.name, formatCount(PROTOCOL_LIMIT)));
  try {
    return decodeText(bytes);
  } catch (error) {
    throw error instanceof DecodeError ? new Error(decodeErrorText(error, file.name)) : error;
  }
}

/** The protocol in a user's file. Rejects with the reason, worded for the user. */
export async function readProtocolFile(file: File): Promise<string> {
  const text = withPlainLineEnds(await readText(file));
  assertNotEncodedMail(text);
  const problem = protocolProblem(text);
  if (problem) throw new Error(t('fileRefused', file.name, problem));
  return text;
}
