import type { ClipboardText } from '@/lib/shared/messages/copy';

const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');

/**
 * Call it during the user's click, when writing needs no clipboard permission. The browser waits for
 * `content`.
 */
export function writeClipboard(content: Promise<ClipboardText>): Promise<void> {
  const as = (type: string, read: (content: ClipboardText) => string): Record<string, Promise<Blob>> => ({
    [type]: content.then((ready) => new Blob([read(ready)], { type })),
  });
  const item = new ClipboardItem({
    ...as('text/plain', ({ text }) => text),
    ...as('text/html', ({ text, html }) => html ?? escaped(text)),
  });
  return navigator.clipboard.write([item]);
}
