import { textAsHtml } from '@/lib/shared/text-as-html';
import { pointAt } from '@/lib/sites/read-text';
import type { InsertMethod, Site } from '@/lib/sites/types';
import { readDraft, readEditor, select } from './draft';
import { keepingFocus } from './focus';
import { asOurs, ENTER, pressKey } from './own-events';

const LONG_TEXT = 2000;

function announceInput(editor: HTMLElement): void {
  editor.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
}

/** The editor has no way in but typing. */
export const takesOnlyText = (editor: HTMLElement): boolean =>
  editor instanceof HTMLTextAreaElement || isLexical(editor);

/** Lexical undoes every change that it did not make, so it is asked to make ours. */
const isLexical = (editor: HTMLElement): boolean => 'lexicalEditor' in editor.dataset;

function askLexical(editor: HTMLElement, inputType: string, data?: string): void {
  editor.dispatchEvent(new InputEvent('beforeinput', { cancelable: true, inputType, data }));
}

/** Deletes what is selected in the focused rich editor. */
function deleteSelection(editor: HTMLElement): void {
  if (isLexical(editor)) askLexical(editor, 'deleteByCut');
  else document.execCommand('delete');
}

/** Deletes a short stretch of the draft, wherever the focus is. */
export function cutOut(editor: HTMLElement, site: Site, start: number, end: number): void {
  if (start === end) return;
  keepingFocus(editor, () => {
    select(editor, site, start, end);
    deleteSelection(editor);
  });
}

/** Types `text` over the selection of the focused editor. Never a paste, which the sites make an attachment. */
export function typeText(editor: HTMLElement, text: string): void {
  if (editor instanceof HTMLTextAreaElement) {
    // Setting the value is what is known to work for the protocol, but it wipes the field's undo history.
    if (
      text.length < LONG_TEXT &&
      editor.matches(':focus') &&
      document.execCommand('insertText', false, text)
    )
      return;
    const { value, selectionStart, selectionEnd } = editor;
    editor.value = value.slice(0, selectionStart) + text + value.slice(selectionEnd);
    editor.setSelectionRange(selectionStart + text.length, selectionStart + text.length);
    announceInput(editor);
  } else if (isLexical(editor)) {
    // Straight after Enter it would take the text for an autocorrection, and step over the next line break.
    pressKey(editor, {});
    for (const part of text.match(/\n|[^\n]+/g) ?? [])
      askLexical(editor, part === '\n' ? 'insertLineBreak' : 'insertFromYank', part);
  } else if (import.meta.env.FIREFOX) {
    // Firefox turns the line breaks of one call into spaces.
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) document.execCommand('insertParagraph');
      if (line) document.execCommand('insertText', false, line);
    }
  } else if (text.length < LONG_TEXT) {
    document.execCommand('insertText', false, text);
  } else {
    // Chromium lays the page out after every line, but only the editor while that is boxed in.
    const { style, offsetWidth, offsetHeight } = editor;
    const { cssText } = style;
    style.cssText += `;contain:strict;overflow:clip;width:${offsetWidth}px;height:${offsetHeight}px`;
    document.execCommand('insertText', false, text);
    style.cssText = cssText;
  }
}

/** Writes `text` over the selection in the mark that Shell gives pasted text, which it then leaves unformatted. */
export function typeLiteralHtml(editor: HTMLElement, text: string): void {
  document.execCommand('insertHTML', false, `<span data-prompt-literal-paste="">${textAsHtml(text)}</span>`);
  announceInput(editor);
}

/** As Shift+Enter. A rich editor takes a line break that is typed alone for Enter, and may send the draft. */
export function typeLineBreak(editor: HTMLElement): void {
  if (editor instanceof HTMLTextAreaElement) {
    typeText(editor, '\n');
    return;
  }
  if (!pressKey(editor, { ...ENTER, shiftKey: true })) asOurs(() => document.execCommand('insertLineBreak'));
}

/** The draft starts with a list, a code block, a pill or formatting, which typed text would join. */
export function startsWithStructure(editor: HTMLElement): boolean {
  const block = editor.firstElementChild;
  const first = block?.firstChild;
  if (!block || editor.firstChild instanceof Text) return false;
  if (!/^(?:P|DIV)$/.test(block.nodeName)) return true;
  return first instanceof Element && !first.matches('br, [data-prompt-literal-paste]');
}

export function toParagraph(line: string): HTMLElement {
  const paragraph = document.createElement('p');
  paragraph.append(line || document.createElement('br'));
  return paragraph;
}

/** Each puts `text`, which ends in a line break, at the very start of the draft. */
export const INSERT_AT_START: Record<InsertMethod, (editor: HTMLElement, text: string, site: Site) => void> =
  {
    text(editor, text, site) {
      select(editor, site, 0);
      typeText(editor, text);
    },
    'literal-html'(editor, text, site) {
      select(editor, site, 0);
      typeLiteralHtml(editor, text);
    },
    nodes(editor, text) {
      // The first character is typed, because some apps heed only changes that come with a real input event.
      const paragraphs = text.slice(1, -1).split('\n').map(toParagraph);
      editor.focus({ preventScroll: true });
      editor.prepend(...paragraphs);
      getSelection()?.collapse(paragraphs[0] ?? editor, 0);
      document.execCommand('insertText', false, text.slice(0, 1));
    },
  };

/** Cuts nodes out directly: a delete command over a long draft has hung the page for 90 seconds. */
function cutLeadingNodes(editor: HTMLElement, site: Site, length: number): void {
  const point = pointAt(readEditor(editor, site), length);
  if (!point) return;
  const range = new Range();
  range.setStart(editor, 0);
  range.setEnd(...point);
  range.deleteContents();
}

/** Removes the first `length` characters of the draft, and leaves every node after them as it is. */
export function removeStart(editor: HTMLElement, site: Site, length: number): void {
  if (length <= 0) return;
  if (editor instanceof HTMLTextAreaElement) {
    editor.value = editor.value.slice(length);
    announceInput(editor);
    return;
  }
  if (isLexical(editor)) {
    select(editor, site, 0, length);
    deleteSelection(editor);
    return;
  }
  if (!readDraft(editor, site).slice(length)) {
    editor.focus({ preventScroll: true });
    const paragraph = toParagraph('.');
    editor.replaceChildren(paragraph);
    getSelection()?.selectAllChildren(paragraph);
    document.execCommand('delete');
    return;
  }
  cutLeadingNodes(editor, site, length);
  announceInput(editor);
}
