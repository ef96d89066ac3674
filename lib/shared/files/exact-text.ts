// Text that can be written back byte for byte. `decodeText` reads more, but it guesses.
import { DecodeError } from './decode-text';
import { beginsWith, fileKindOf } from './file-kinds';

/** How a text file is saved. What we add to a file is written the same way. */
export interface TextStyle {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  lineEnd: string;
}

export const PLAIN_STYLE: TextStyle = { encoding: 'utf-8', lineEnd: '\n' };

const SLICE_BYTES = 512 * 1024;

/**
 * Reads UTF-8, and UTF-16 with a byte order mark, which stays in the text. Throws a `DecodeError` for anything
 * else. It yields wherever it can be paused.
 */
export function* decodeExactly(bytes: Uint8Array): Generator<void, { text: string; style: TextStyle }> {
  const kind = fileKindOf(bytes);
  if (kind) throw new DecodeError(kind);
  const isUtf16 = beginsWith(bytes, '\xff\xfe') || beginsWith(bytes, '\xfe\xff');
  const encoding = !isUtf16 ? 'utf-8' : bytes[0] === 0xff ? 'utf-16le' : 'utf-16be';
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    let slice: string;
    try {
      slice = decoder.decode(bytes.subarray(at, at + SLICE_BYTES), {
        stream: at + SLICE_BYTES < bytes.length,
      });
    } catch {
      throw new DecodeError('encoding');
    }
    // UTF-16 with no mark and UTF-32 get this far, and so does a file that a crash has filled with zeros.
    if (slice.includes('\0')) throw new DecodeError('encoding');
    text += slice;
    yield;
  }
  return { text, style: { encoding, lineEnd: /\r\n|\n|\r/.exec(text)?.[0] ?? '\n' } };
}

export function encodeText(text: string, encoding: TextStyle['encoding']): Blob {
  if (encoding === 'utf-8') return new Blob([text]);
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    units.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
  return new Blob([units]);
}
