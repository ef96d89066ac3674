import { beginsWith, type FileKind, fileKindOf, isAppXml, isWebPage } from './file-kinds';

/** `damaged`: Unicode that is cut short or corrupt. `encoding`: text, but in an encoding not read here. */
export type DecodeReason = 'empty' | 'binary' | 'damaged' | 'encoding' | FileKind;

/** `decodeErrorText` turns this into a message for the user. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError';
  readonly reason: DecodeReason;

  constructor(reason: DecodeReason) {
    super(`Not readable as text: ${reason}`);
    this.reason = reason;
  }
}

/** Guesses look no further than this, so a large file costs little more than one decoding. */
const SAMPLE_SIZE = 65_536;
/** Real text may hold a stray control character; random bytes are about one tenth of them. */
const MAX_CONTROL_SHARE = 0.02;

const BYTE_ORDER_MARKS: [encoding: string, mark: string][] = [
  ['utf-8', '\xef\xbb\xbf'],
  ['utf-16le', '\xff\xfe'],
  ['utf-16be', '\xfe\xff'],
];

/**
 * Reads UTF-8 and UTF-16, with or without a byte order mark, and Windows-1252. Line ends stay as they are.
 * Throws a `DecodeError` rather than return garbled text.
 */
export function decodeText(bytes: Uint8Array): string {
  const kind = fileKindOf(bytes);
  if (kind) throw new DecodeError(kind);
  const text = decodeMarked(bytes) ?? decodeUnmarked(bytes);
  if (looksBinary(text)) throw new DecodeError('binary');
  if (!/\S/.test(text)) throw new DecodeError('empty');
  if (isWebPage(text)) throw new DecodeError('html');
  if (isAppXml(text)) throw new DecodeError('xml');
  return text;
}

function decodeMarked(bytes: Uint8Array): string | undefined {
  const isUtf32 = beginsWith(bytes, '\xff\xfe\0\0') || beginsWith(bytes, '\0\0\xfe\xff');
  if (isUtf32) throw new DecodeError('encoding');
  const encoding = BYTE_ORDER_MARKS.find(([, mark]) => beginsWith(bytes, mark))?.[0];
  if (!encoding) return undefined;
  const text = decodeStrictly(bytes, encoding);
  if (text === undefined) throw new DecodeError('damaged');
  return text;
}

function decodeUnmarked(bytes: Uint8Array): string {
  const utf16 = guessUtf16(bytes.subarray(0, SAMPLE_SIZE));
  return (utf16 && decodeStrictly(bytes, utf16)) ?? decodeStrictly(bytes, 'utf-8') ?? decodeWestern(bytes);
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Every script has spaces and line breaks, and in UTF-16 their zero bytes all fall on the same side. */
function guessUtf16(sample: Uint8Array): string | undefined {
  let zerosFirst = 0;
  let zerosSecond = 0;
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (sample[index] === 0) zerosFirst++;
    if (sample[index + 1] === 0) zerosSecond++;
  }
  const most = Math.max(zerosFirst, zerosSecond);
  if (most <= sample.length * MAX_CONTROL_SHARE || most < 3 * Math.min(zerosFirst, zerosSecond))
    return undefined;
  return zerosSecond > zerosFirst ? 'utf-16le' : 'utf-16be';
}

/** Any bytes at all decode as Windows-1252, so first rule out what else they could be. */
function decodeWestern(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  if (looksBinary(text)) throw new DecodeError('binary');

  const firstNonAscii = text.search(/[^\0-\x7f]/);
  const sample = bytes.subarray(firstNonAscii, firstNonAscii + SAMPLE_SIZE);
  const asUtf8 = new TextDecoder().decode(sample);
  if (count(asUtf8, /[^\0-\x7f\ufffd]/gu) >= count(asUtf8, /\ufffd/g)) throw new DecodeError('damaged');

  // Western words have an accent here and there; other alphabets come out as whole words of them.
  const start = text.slice(0, SAMPLE_SIZE);
  const isOtherAlphabet = count(start, /[\xc0-\xff]/g) > Math.max(8, count(start, /[a-z]/gi));
  const hasUnassignedBytes = /[\x81\x8d\x8f\x90\x9d]/.test(text);
  if (isOtherAlphabet || hasUnassignedBytes || hasForeignWord(start)) throw new DecodeError('encoding');
  return text;
}

/** Finds even one Cyrillic, Greek, Chinese or Korean word in an English text, or GBK's dash or quotes. */
function hasForeignWord(text: string): boolean {
  const words = text.match(/(?<![a-z\xa1-\xff])[\xa1-\xff]{4,}(?![a-z\xa1-\xff])/gi) ?? [];
  const isVaried = (word: string): boolean => new Set(word.replace(/[«»¡¿]/g, '')).size >= 4;
  return words.some(isVaried) || /\xa1[\xaa\xae-\xb1]/.test(text);
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being counted
  return count(sample, /[\0-\x08\x0e-\x1a\x1c-\x1f]/g) > sample.length * MAX_CONTROL_SHARE;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
