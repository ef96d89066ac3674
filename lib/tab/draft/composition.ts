import { sleep } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import { readDraft, readSelection, select } from './draft';
import { cutOut } from './editing';

/** ProseMirror takes 20 ms to finish a composition. */
const ENDING_MS = 30;

let lifting: Promise<unknown> | undefined;

/** Resolves once the draft holds no composition of the user's, and can be read back. */
export const afterLifting = (): Promise<unknown> | undefined => lifting;

/**
 * An input method cannot be held back, so it composes in the draft, and its text is then lifted out.
 * Call as the composition starts. Resolves with that text.
 */
export function liftComposition(editor: HTMLElement, site: Site, ended: Promise<string>): Promise<string> {
  const lifted = lift(editor, site, ended);
  lifting = lifted;
  return lifted;
}

async function lift(editor: HTMLElement, site: Site, ended: Promise<string>): Promise<string> {
  const [start, end] = readSelection(editor, site);
  // It would replace words that are about to be sent.
  if (start !== end) select(editor, site, end);
  const tail = readDraft(editor, site).length - end;
  const text = await ended;
  await sleep(ENDING_MS);
  const draft = readDraft(editor, site);
  const at = draft.length - tail - text.length;
  if (!text || !editor.isConnected || !draft.startsWith(text, at)) return text;
  cutOut(editor, site, at, at + text.length);
  await sleep(ENDING_MS);
  return text;
}
