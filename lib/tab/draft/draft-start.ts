import { hasMarker, splitMessage } from '@/lib/protocol/prefix';
import { sleep } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import type { InsertMethod, Site } from '@/lib/sites/types';
import { isSameText, keepSelection, readDraft } from './draft';
import { INSERT_AT_START, REDRAW_MS, removeStart, startsWithStructure, typeText } from './editing';

/** The length of a prefix that we left in the draft. Bare Mode and Overlay lines count as the user's. */
export function leftoverLength(draft: string): number {
  const { prefix, wordsStart } = splitMessage(draft);
  return hasMarker(prefix) ? wordsStart : 0;
}

/** The draft without a prefix that we left in it. */
export function wordsOf(draft: string): string {
  return draft.slice(leftoverLength(draft));
}

/** Takes the first `length` characters out of the draft, caret in place. */
export async function takeOut({ editor }: Composer, site: Site, length: number): Promise<void> {
  if (length <= 0) return;
  const restoreSelection = keepSelection(editor, site);
  removeStart(editor, site, length);
  await sleep(REDRAW_MS);
  restoreSelection();
}

function methodsFor({ editor, insertion }: Composer): InsertMethod[] {
  if (editor instanceof HTMLTextAreaElement) return ['text'];
  if (startsWithStructure(editor)) return ['nodes'];
  // Firefox drops the last line break of inserted HTML.
  return insertion.filter((method) => !import.meta.env.FIREFOX || method !== 'literal-html');
}

/**
 * Puts `text`, which ends in a line break, in front of the draft, caret in place.
 * Returns false, with the draft as it was, when no method reads back exactly.
 */
export async function putInFront(composer: Composer, site: Site, text: string): Promise<boolean> {
  const { editor } = composer;
  const before = readDraft(editor, site);
  const restoreSelection = keepSelection(editor, site);
  const originalNodes = editor.cloneNode(true);
  let isInserted = false;
  for (const method of methodsFor(composer)) {
    try {
      INSERT_AT_START[method](editor, text, site);
    } catch {
      // Trusted Types make some methods throw; the read-back decides.
    }
    await sleep(REDRAW_MS);
    const after = readDraft(editor, site);
    isInserted = isSameText(after, text + before);
    if (isInserted || !editor.isConnected) break;
    removeStart(editor, site, after.length - before.length);
    await sleep(REDRAW_MS);
    if (isSameText(readDraft(editor, site), before)) continue;
    if (editor instanceof HTMLTextAreaElement) break;
    editor.replaceChildren(...originalNodes.cloneNode(true).childNodes);
    await sleep(REDRAW_MS);
  }
  restoreSelection();
  return isInserted;
}

/** Replaces the whole draft with `text`. Returns whether it reads back so. */
export async function replaceDraft({ editor }: Composer, site: Site, text: string): Promise<boolean> {
  removeStart(editor, site, readDraft(editor, site).length);
  await sleep(REDRAW_MS);
  if (text) {
    editor.focus({ preventScroll: true });
    typeText(editor, text);
    await sleep(REDRAW_MS);
  }
  return isSameText(readDraft(editor, site), text);
}
