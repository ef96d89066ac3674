import type { Composer } from '@/lib/sites/composer';
import { offsetAt, type PageText, pointAt, readText } from '@/lib/sites/read-text';
import type { Site } from '@/lib/sites/types';

/** Any editor of the site: the composer or an edit box. */
type Editor = Composer['editor'];

export function readEditor(editor: Editor, site: Site): PageText {
  return editor instanceof HTMLTextAreaElement
    ? { text: editor.value, anchors: [] }
    : readText(editor, 'draft', site);
}

/** The draft as Markdown: lists and fences that the editor made into nodes are written back. */
export function readDraft(editor: Editor, site: Site): string {
  return readEditor(editor, site).text;
}

/** For keeping: a link whose text is not its address is written as Markdown too. */
export function readDraftWithLinks(editor: Editor, site: Site): string {
  if (!editor.querySelector('a[href]')) return readDraft(editor, site);
  const copy = editor.cloneNode(true) as Editor;
  for (const link of copy.querySelectorAll('a[href]')) {
    const address = link.getAttribute('href') ?? '';
    const bare = (url: string): string => url.replace(/^(?:https?:\/\/|mailto:)|\/$/g, '');
    if (bare(address) !== bare(link.textContent)) link.replaceWith('[', ...link.childNodes, `](${address})`);
  }
  return readDraft(copy, site);
}

/** Editors may hand back a run of spaces as no-break spaces. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.replaceAll('\u00a0', ' ') === b.replaceAll('\u00a0', ' ');
}

/** The selection as offsets in the draft; its end when the selection is elsewhere. */
export function readSelection(editor: Editor, site: Site): [start: number, end: number] {
  if (editor instanceof HTMLTextAreaElement) return [editor.selectionStart, editor.selectionEnd];
  const draft = readEditor(editor, site);
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !editor.contains(range.commonAncestorContainer))
    return [draft.text.length, draft.text.length];
  return [
    offsetAt(draft, range.startContainer, range.startOffset),
    offsetAt(draft, range.endContainer, range.endOffset),
  ];
}

/** Focuses the editor and selects between two offsets in the draft. */
export function select(editor: Editor, site: Site, start: number, end: number = start): void {
  editor.focus({ preventScroll: true });
  if (editor instanceof HTMLTextAreaElement) {
    editor.setSelectionRange(start, end);
    return;
  }
  const draft = readEditor(editor, site);
  const from = pointAt(draft, start) ?? [editor, 0];
  getSelection()?.setBaseAndExtent(...from, ...(pointAt(draft, end) ?? from));
}

/** Notes the selection, and returns the way to put it back after the start of the draft has changed. */
export function keepSelection(editor: Editor, site: Site): () => void {
  const { length } = readDraft(editor, site);
  const [start, end] = readSelection(editor, site);
  return () => {
    const shift = readDraft(editor, site).length - length;
    select(editor, site, Math.max(0, start + shift), Math.max(0, end + shift));
  };
}

/** Whether the draft holds anything that its text alone would not bring back. */
export function hasRichContent(editor: Editor, site: Site): boolean {
  const rich = `:not(p, br, span, style), [contenteditable=false]${site.pills ? `, ${site.pills}` : ''}`;
  return editor.querySelector(rich) !== null;
}
