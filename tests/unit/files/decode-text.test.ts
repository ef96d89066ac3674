import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DecodeError, decodeText } from '@/lib/shared/files/decode-text';

const TEXT = 'Règle 1: don’t flatter — ever.\r\n\tKeep  “spaces” 😀\nend\r';
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();
const bytesOf = (text: string) => Buffer.from(text, 'latin1');

function reasonFor(bytes: Uint8Array) {
  try {
    decodeText(bytes);
    return 'accepted';
  } catch (error) {
    if (error instanceof DecodeError) return error.reason;
    throw error;
  }
}

describe.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16 LE', utf16le],
  ['UTF-16 BE', utf16be],
])('%s', (_name, encode) => {
  test.each([TEXT, 'Будь кратким. Не льсти.\n', 'a'])(
    'reads %j with or without a byte order mark',
    (text) => {
      expect(decodeText(encode(text))).toBe(text);
      expect(decodeText(encode(`\ufeff${text}`))).toBe(text);
    },
  );

  test('reads back any text that has a byte order mark', async () => {
    await fc.assert(
      fc.property(
        fc.string({ unit: 'grapheme' }),
        (text) => decodeText(encode(`\ufeffa${text}`)) === `a${text}`,
      ),
      { seed: 1 },
    );
  });
});

test('reads Windows-1252, curly quotes and the euro sign included', () => {
  expect(decodeText(bytesOf('R\xe8gle: don\x92t \x97 \x93ever\x94 \x80\r\n'))).toBe(
    'Règle: don’t — “ever” €\r\n',
  );
});

test.each(['Þýðing á íþróttum', '«Été» ¡¿Él?! ações', 'Määräys ······ ½×¾'])(
  'does not take %j for another alphabet',
  (words) => {
    const text = `Always answer in the language of these words: ${words}`;
    expect(decodeText(bytesOf(text))).toBe(text);
  },
);

test('a stray control character does not make a text binary', () => {
  const text = `${'words '.repeat(40)}\0 and \x1b[0m`;
  expect(decodeText(Buffer.from(text))).toBe(text);
});

test.each([
  ['empty', ''],
  ['empty', '\xef\xbb\xbf'],
  ['empty', ' \r\n\t'],
  ['binary', '\0\0\0\0'],
  ['binary', '\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0'],
  ['pdf', '%PDF-1.7\n'],
  ['zip', 'PK\x03\x04word/document.xml'],
  ['office', '\xd0\xcf\x11\xe0\xa1\xb1'],
  ['rtf', '{\\rtf1\\ansi Hello}'],
  ['image', '\x89PNG\r\n'],
  ['image', 'RIFF1234WEBPVP8'],
  ['archive', '\x1f\x8b\x08'],
  ['damaged', '\xff\xfea\0b'],
  ['damaged', 'don\xe2\x80\x99t, won\xe2\x80'],
  ['encoding', '\xff\xfe\0\0a\0\0\0'],
  ['encoding', '\xc1\xf3\xe4\xfc \xea\xf0\xe0\xf2\xea\xe8\xec'],
  ['encoding', 'Always sign the letter as \xc8\xe2\xe0\xed.'],
  ['encoding', 'Be terse \xa1\xaa always.'],
])('refuses as %s: %j', (reason, bytes) => {
  expect(reasonFor(bytesOf(bytes))).toBe(reason);
});

test('refuses random bytes', async () => {
  const noise = fc.array(fc.noBias(fc.nat(255)), { minLength: 500, maxLength: 1000 });
  await fc.assert(
    fc.property(noise, (bytes) => reasonFor(Uint8Array.from(bytes)) !== 'accepted'),
    { seed: 1 },
  );
});
