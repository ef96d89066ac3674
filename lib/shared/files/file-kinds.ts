/** Kinds of file that people mistake for plain text. */
export type FileKind = 'pdf' | 'zip' | 'office' | 'rtf' | 'image' | 'archive' | 'html' | 'xml';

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

const PAGE_START =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*-->\s*){0,9}<(?:!doctype html|html|head|body|meta)[\s>]/i;
/** Word's "Single File Web Page". */
const PAGE_ARCHIVE = /^(?:[\w-]+:.*\s+){0,9}?Content-Type: multipart\/related/i;
/** Only HTML's own tags: a prompt may well be wrapped in tags such as <rules>, and Markdown may hold a few. */
const BLOCK_TAGS = '(?:p|div|span|h[1-6]|ul|ol|table|pre|blockquote|article|style|br)';
const FRAGMENT_START = new RegExp(`^\\s*<${BLOCK_TAGS}[\\s>]`, 'i');
const FRAGMENT_END = new RegExp(`</${BLOCK_TAGS}>$`, 'i');

/** A whole page, or the fragment of one that pandoc or a clipboard gives. */
export function isWebPage(text: string): boolean {
  const start = text.slice(0, 4000);
  if (PAGE_START.test(start) || PAGE_ARCHIVE.test(start)) return true;
  // HTML would have escaped a marker's brackets, and has no Markdown headings.
  return (
    FRAGMENT_START.test(start) &&
    FRAGMENT_END.test(text.trimEnd().slice(-20)) &&
    !/<< ?start|^#+ /im.test(start)
  );
}

/** Flat Office files, Evernote's export and outlines. A prompt written in XML has other roots. */
export const isAppXml = (text: string): boolean =>
  /^\s*(?:<[?!][^>]*>\s*){1,9}<(?:office:document|w:\w*document|pkg:package|en-export|opml)\b/i.test(
    text.slice(0, 4000),
  );
