import { type Composer, findKnownComposer } from './composer';
import type { Site } from './types';
import { isVisible } from './visible';

/** Makes up for what the known layouts missed: the whole composer, or some of its controls. */
export type Fallback = (known: Composer | undefined) => Composer | undefined;

/** Returns a function that finds the composer, cheaply while the last one found still stands. */
export function createComposerLocator(
  site: Site,
  getFallback: () => Fallback | undefined,
): () => Composer | undefined {
  let known: Composer | undefined;
  return () => {
    if (!known || !isVisible(known.editor)) known = findKnownComposer(site);
    const fallback = getFallback();
    return fallback ? fallback(known) : known;
  };
}
