import { sleep, waitFor } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import { REDRAW_MS } from './delays';
import { readDraft, readSelection, select } from './draft';
import { cutOut } from './editing';

let lifting: Promise<unknown> | undefined;

/** Waits until the draft holds no composition of the user's. Resolves with whether it held one. */
export async function afterComposition(): Promise<boolean> {
  const wasComposing = lifting !== undefined;
  while (lifting) await lifting;
  return wasComposing;
}

/**
 * An input method cannot be held back, so it composes in the draft, and its text is then lifted out.
 * Call as the composition starts. `onText` is given that text.
 */
export function liftComposition(editor: HTMLElement, site: Site, onText: (text: string) => void): void {
  const lifted = lift(editor, site).then((text) => {
    onText(text);
    if (lifting === lifted) lifting = undefined;
  });
  lifting = lifted;
}

async function lift(editor: HTMLElement, site: Site): Promise<string> {
  const [start, end] = readSelection(editor, site);
  // With a selection, the composed text would replace words that are about to be sent.
  if (start !== end) select(editor, site, end);
  const tail = readDraft(editor, site).length - end;
  let composed: string | undefined;
  editor.addEventListener('compositionend', ({ data }) => (composed = data), { capture: true, once: true });
  // An editor that the site replaces ends its composition with no event.
  await waitFor(() => composed !== undefined || !editor.isConnected, Number.POSITIVE_INFINITY);
  // ProseMirror takes 20 ms to finish a composition.
  await sleep(3 * REDRAW_MS);
  const text = composed ?? '';
  const draft = readDraft(editor, site);
  const at = draft.length - tail - text.length;
  if (!text || !editor.isConnected || !draft.startsWith(text, at)) return text;
  cutOut(editor, site, at, at + text.length);
  await sleep(3 * REDRAW_MS);
  return text;
}
