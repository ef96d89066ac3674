import { waitFor } from '@/lib/shared/wait';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import type { Lifetime } from '../lifetime';

/** `left`: the user went to another chat before anything could be seen. */
export type Outcome = 'sent' | 'line-break' | 'left' | 'nothing';

export const SITE_PATIENCE_MS = 3000;

const countLines = (text: string): number => text.split('\n').length;

/** Sees what the site makes of a gesture on `message`, which stood in the composer of that visit. */
export async function watchOutcome(
  tab: Context,
  visit: Lifetime,
  message: string,
  ms: number = SITE_PATIENCE_MS,
): Promise<Outcome> {
  const opening = message.trimStart().slice(0, 1);
  const outcome = await waitFor((): Outcome | undefined => {
    const composer = tab.findComposer();
    if (!visit.isAlive()) return 'left';
    if (!composer) return undefined;
    const draft = readDraft(composer.editor, tab.site);
    if (draft === message) return undefined;
    if (countLines(draft) > countLines(message) && draft.trimStart().startsWith(opening)) return 'line-break';
    // The user may have typed on into the emptied composer.
    return !draft.trim() || composer.showsStop() ? 'sent' : undefined;
  }, ms);
  return outcome ?? 'nothing';
}
