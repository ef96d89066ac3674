import { LONGEST_LINE } from '@/lib/protocol/commands/commands';
import { createBlockReader } from '@/lib/protocol/markdown-blocks';
import type { Site } from '@/lib/sites/types';
import { readDraft, readSelection } from '@/lib/tab/draft/draft';

export interface CaretLine {
  text: string;
  select(): void;
}

function readInField(field: HTMLTextAreaElement): CaretLine | undefined {
  const { value, selectionStart, selectionEnd: end } = field;
  if (selectionStart !== end || (value[end] ?? '\n') !== '\n') return undefined;
  const tail = value.slice(Math.max(0, end - LONGEST_LINE), end);
  const text = tail.slice(tail.lastIndexOf('\n') + 1);
  return text.length < LONGEST_LINE
    ? { text, select: () => field.setSelectionRange(end - text.length, end) }
    : undefined;
}

function readInParagraph(editor: HTMLElement): CaretLine | undefined {
  const selection = getSelection();
  const last = selection?.isCollapsed && selection.focusNode;
  if (!(last instanceof Text) || selection?.focusOffset !== last.length) return undefined;
  // Only top-level paragraphs count: a nested one is in a list or a quote.
  const paragraph = last.parentElement?.closest('p');
  if (paragraph?.parentNode !== editor) return undefined;

  const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  walker.currentNode = last;
  let next = walker.nextNode();
  // On Shell, the rest of an inserted template stands in a span, line break and all.
  while (next?.nodeName === 'SPAN') next = walker.nextNode();
  if (next && next.nodeName !== 'BR') return undefined;
  walker.currentNode = last;
  let first = last;
  let text = '';
  for (let node: Node | null = last; node && node.nodeName !== 'BR'; node = walker.previousNode()) {
    if (node instanceof Text) {
      if (text.length + node.length >= LONGEST_LINE) return undefined;
      first = node;
      text = node.data + text;
    } else if (node instanceof Element && node.matches('code, a, [contenteditable=false]')) return undefined;
  }
  return { text, select: () => selection.setBaseAndExtent(first, 0, last, last.length) };
}

/** The short, plain line at whose end the caret stands, read without reading the rest of the draft. */
export function readCaretLine(editor: HTMLElement): CaretLine | undefined {
  return editor instanceof HTMLTextAreaElement ? readInField(editor) : readInParagraph(editor);
}

/** For editors that leave a typed fence as text. It reads the whole draft, if that has a fence. */
export function isCaretInFence(editor: HTMLElement, site: Site): boolean {
  if (!/```|~~~/.test(editor instanceof HTMLTextAreaElement ? editor.value : editor.textContent))
    return false;
  const lines = readDraft(editor, site).slice(0, readSelection(editor, site)[0]).split('\n');
  return lines.map(createBlockReader()).at(-1) === 'code-fence';
}
