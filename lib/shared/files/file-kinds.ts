/** Kinds of file that people mistake for plain text. */
export type FileKind = 'pdf' | 'zip' | 'office' | 'rtf' | 'image' | 'archive';

/** How each kind begins, one character a byte; `?` stands for any byte. */
const SIGNATURES: [FileKind, string][] = [
  ['pdf', '%PDF-'],
  ['zip', 'PK\x03\x04'],
  ['zip', 'PK\x05\x06'],
  ['office', '\xd0\xcf\x11\xe0'],
  ['rtf', '{\\rtf'],
  ['image', '\x89PNG'],
  ['image', '\xff\xd8\xff'],
  ['image', 'GIF87a'],
  ['image', 'GIF89a'],
  ['image', 'RIFF????WEBP'],
  ['archive', '\x1f\x8b'],
  ['archive', '7z\xbc\xaf'],
  ['archive', 'Rar!\x1a'],
];

export function beginsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((char, index) => char === '?' || bytes[index] === char.charCodeAt(0));
}

export function fileKindOf(bytes: Uint8Array): FileKind | undefined {
  return SIGNATURES.find(([, signature]) => beginsWith(bytes, signature))?.[0];
}
