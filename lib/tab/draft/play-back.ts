import { typeLineBreak, typeText } from './editing';
import { defaultActionOf, type HeldInput } from './held-input';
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

/** In Firefox `Selection.modify` does not reach into a textarea. */
function moveInField(field: HTMLTextAreaElement, [alter, direction, unit]: string[]): void {
  const { value, selectionStart: start, selectionEnd: end } = field;
  const isBack = direction === 'left' || direction === 'backward';
  const [anchor, caret] = field.selectionDirection === 'backward' ? [end, start] : [start, end];
  const characters = isBack ? [...value.slice(0, caret)].reverse() : [...value.slice(caret)];
  const stride =
    { character: /^./su, word: /^\s*\S*/, lineboundary: /^.*/, line: /^.*\n?/ }[unit ?? ''] ?? /^.*/s;
  const length = stride.exec(characters.join(''))?.[0].length ?? 0;
  const to = isBack ? caret - length : caret + length;
  const from = alter === 'extend' ? anchor : to;
  field.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? 'backward' : 'forward');
}

/** Does to the editor what the user's input would have done. */
export function playBack(editor: HTMLElement, input: HeldInput): void {
  const selection = getSelection();
  const hasCaret = editor instanceof HTMLTextAreaElement || editor.contains(selection?.anchorNode ?? null);
  const move = (how: [string, string, string]): void =>
    import.meta.env.FIREFOX && editor instanceof HTMLTextAreaElement
      ? moveInField(editor, how)
      : selection?.modify(...how);
  editor.focus({ preventScroll: true });
  if (!hasCaret) {
    selection?.selectAllChildren(editor.lastElementChild ?? editor);
    selection?.collapseToEnd();
  }
  // The editor would hear of a new selection too late for this key.
  document.dispatchEvent(new Event('selectionchange'));
  if ('key' in input) {
    const effect = !pressKey(editor, input.key) && defaultActionOf(input.key);
    if (typeof effect === 'string') {
      // No command deletes a word.
      if (/delete/i.test(effect) && (input.key.ctrlKey || input.key.altKey) && !String(selection))
        move(['extend', effect === 'delete' ? 'backward' : 'forward', 'word']);
      document.execCommand(effect);
    } else if (effect) move(effect);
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
