import { typeLineBreak, typeText } from './editing';
import { effectOf, type HeldInput } from './held-input';
import { pressKey } from './own-events';

/** Returns whether the site took it, as it would a real paste: a long one may become an attachment. */
function paste(editor: HTMLElement, clipboardData: DataTransfer): boolean {
  // In Firefox a script's paste arrives empty.
  if (import.meta.env.FIREFOX) return false;
  const init = { clipboardData, bubbles: true, cancelable: true };
  return !editor.dispatchEvent(new ClipboardEvent('paste', init));
}

function attach({ files }: DataTransfer): void {
  const input = document.querySelector<HTMLInputElement>('input[type=file]');
  if (!input || files.length === 0) return;
  input.files = files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Does to the editor what the user's input would have done. */
export function playBack(editor: HTMLElement, input: HeldInput): void {
  const selection = getSelection();
  const hasCaret = editor instanceof HTMLTextAreaElement || editor.contains(selection?.anchorNode ?? null);
  editor.focus({ preventScroll: true });
  if (!hasCaret) {
    selection?.selectAllChildren(editor.lastElementChild ?? editor);
    selection?.collapseToEnd();
  }
  // The editor would hear of a new selection too late for this key.
  document.dispatchEvent(new Event('selectionchange'));
  if ('key' in input) {
    const effect = !pressKey(editor, input.key) && effectOf(input.key);
    if (typeof effect === 'string') document.execCommand(effect);
    else if (effect) selection?.modify(...effect);
  } else if ('text' in input) {
    const { text, html, files } = input;
    if (files) {
      const data = new DataTransfer();
      data.setData('text/plain', text);
      if (html) data.setData('text/html', html);
      for (const file of files) data.items.add(file);
      if (paste(editor, data)) return;
      attach(data);
    }
    if (text.trim() || (text && !text.includes('\n'))) typeText(editor, text.replaceAll('\r', ''));
    else for (const _ of text.matchAll(/\n/g)) typeLineBreak(editor);
  }
}
