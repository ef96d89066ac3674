import { sleep } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import { readDraft, readSelection, select } from './draft';
import { keepingFocus } from './focus';

/** ProseMirror takes 20 ms to finish a composition. */
const ENDING_MS = 30;

/**
 * An input method cannot be held back, so it composes in the draft, and its text is then lifted out.
 * Call as the composition starts. Resolves with the text that was lifted, if it was still there.
 */
export async function liftComposition(
  editor: HTMLElement,
  site: Site,
  ended: Promise<string>,
): Promise<string> {
  const [start, end] = readSelection(editor, site);
  // It would replace words that are about to be sent.
  if (start !== end) select(editor, site, end);
  const tail = readDraft(editor, site).length - end;
  const text = await ended;
  await sleep(ENDING_MS);
  const draft = readDraft(editor, site);
  const at = draft.length - tail - text.length;
  if (!text || !editor.isConnected || !draft.startsWith(text, at)) return editor.isConnected ? '' : text;
  keepingFocus(editor, () => {
    select(editor, site, at, at + text.length);
    document.execCommand('delete');
  });
  await sleep(ENDING_MS);
  return text;
}
