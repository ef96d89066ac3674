import type { ClipboardText } from '@/lib/shared/messages/copy';
import { textAsHtml } from '@/lib/shared/text-as-html';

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
    ...as('text/html', ({ text, html }) => html ?? textAsHtml(text)),
  });
  return navigator.clipboard.write([item]);
}
