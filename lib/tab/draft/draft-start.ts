import { splitMessage } from '@/lib/protocol/prefix';
import { sleep } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import type { InsertMethod, Site } from '@/lib/sites/types';
import { afterComposition } from './composition';
import { REDRAW_MS } from './delays';
import { isSameText, keepSelection, readDraft } from './draft';
import { INSERT_AT_START, removeStart, startsWithStructure, takesOnlyText, typeText } from './editing';
import { findElsewhere, keepingFocus } from './focus';
import { noteWritten } from './split-draft';

/** As `keepSelection`, unless the user is busy elsewhere by then. */
function keepCaret(editor: HTMLElement, site: Site): () => void {
  const restore = keepSelection(editor, site);
  return () => findElsewhere(editor) ?? restore();
}

const cutStart = (editor: HTMLElement, site: Site, length: number): void =>
  keepingFocus(editor, () => removeStart(editor, site, length));

/** Takes the first `length` characters out of the draft, caret in place. */
export async function takeOut({ editor }: Composer, site: Site, length: number): Promise<void> {
  if (length <= 0) return;
  const restoreSelection = keepCaret(editor, site);
  cutStart(editor, site, length);
  await sleep(REDRAW_MS);
  restoreSelection();
}

function methodsFor({ editor, insertion }: Composer): InsertMethod[] {
  if (takesOnlyText(editor)) return ['text'];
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
  const restoreSelection = keepCaret(editor, site);
  const originalNodes = editor.cloneNode(true);
  let isInserted = false;
  for (const method of methodsFor(composer)) {
    try {
      keepingFocus(editor, () => INSERT_AT_START[method](editor, text, site));
    } catch {
      // Trusted Types make some methods throw; the read-back decides.
    }
    await sleep(REDRAW_MS);
    await afterComposition();
    const after = readDraft(editor, site);
    isInserted = isSameText(after, text + before);
    if (isInserted || !editor.isConnected) break;
    cutStart(editor, site, after.length - before.length);
    await sleep(REDRAW_MS);
    if (isSameText(readDraft(editor, site), before)) continue;
    if (takesOnlyText(editor)) break;
    editor.replaceChildren(...originalNodes.cloneNode(true).childNodes);
    await sleep(REDRAW_MS);
  }
  restoreSelection();
  // The handshake puts the user's own words back this way too.
  if (isInserted && splitMessage(text + before).wordsStart === text.length) noteWritten(text, before);
  return isInserted;
}

/** Replaces the whole draft with `text`. Returns whether it reads back so. */
export async function replaceDraft({ editor }: Composer, site: Site, text: string): Promise<boolean> {
  cutStart(editor, site, readDraft(editor, site).length);
  await sleep(REDRAW_MS);
  if (text) {
    keepingFocus(editor, () => {
      editor.focus({ preventScroll: true });
      typeText(editor, text);
    });
    await sleep(REDRAW_MS);
  }
  return isSameText(readDraft(editor, site), text);
}

/** Puts words that were taken out back in the draft. Whatever has been typed since stays, after them and `gap`. */
export function putBack(composer: Composer, site: Site, words: string, gap: string): Promise<boolean> {
  return readDraft(composer.editor, site).trim()
    ? putInFront(composer, site, words + gap)
    : replaceDraft(composer, site, words);
}
