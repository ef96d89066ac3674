import type { Site } from '@/lib/sites/types';
import { select } from '@/lib/tab/draft/draft';
import { elementOf } from '@/lib/tab/element-of';

/** A textarea does not say where its caret is drawn, so an unseen copy of the text up to the caret is measured. */
function revealInField(field: HTMLTextAreaElement): void {
  const { value, selectionEnd, scrollHeight, clientHeight, clientWidth } = field;
  if (scrollHeight <= clientHeight) return;
  const { font, padding } = getComputedStyle(field);
  const copy = document.createElement('textarea');
  copy.style.cssText =
    'position:fixed;visibility:hidden;overflow:hidden;box-sizing:border-box;border:0;height:0';
  Object.assign(copy.style, { font, padding, width: `${clientWidth}px` });
  copy.value = value.slice(0, selectionEnd);
  document.body.append(copy);
  field.scrollTop = copy.scrollHeight - clientHeight / 2;
  copy.remove();
}

/** The caret's paragraph may be taller than the box that scrolls, so the caret's own line is measured. */
function revealInEditor(editor: HTMLElement): void {
  const selection = getSelection();
  const node = selection?.focusNode;
  const line = elementOf(node);
  if (!selection || !line || !editor.contains(line)) return;
  line.scrollIntoView({ block: 'nearest' });
  const caret = selection.getRangeAt(0).getClientRects()[0];
  let box: Element | null = editor;
  while (box && !/auto|scroll/.test(getComputedStyle(box).overflowY)) box = box.parentElement;
  if (!caret || !box) return;
  const { top, bottom } = box.getBoundingClientRect();
  box.scrollTop += Math.min(0, caret.top - top) + Math.max(0, caret.bottom - bottom);
}

/** Selects between two offsets in the draft, and scrolls the draft so that the selection shows. */
export function selectAndReveal(site: Site, editor: HTMLElement, start: number, end: number = start): void {
  select(editor, site, start, end);
  if (editor instanceof HTMLTextAreaElement) revealInField(editor);
  else revealInEditor(editor);
}
