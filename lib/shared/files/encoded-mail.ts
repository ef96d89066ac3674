import { t } from '../i18n';

/** A saved e-mail looks like text, but its accents and long lines are encoded. */
export function assertNotEncodedMail(text: string): void {
  const start = text.slice(0, 20_000);
  const header =
    /^[\w-]+:/.test(start) && /^Content-Transfer-Encoding: *(quoted-printable|base64)/im.exec(start);
  if (!header) return;
  const above = start.slice(0, header.index);
  // Below a marker, it is an item that quotes such a line.
  if (!/collected/i.test(above.replace(/^[\w-]+:.*/gm, '')))
    throw new Error(t('collectedEncodedMail', above.split('\n').length, header[1] as string));
}
