import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { listen, onEnd } from '../lifetime';
import type { Gesture } from './gesture';

/** The keys that broke the line in this draft, at this window size. They are left to the site. */
export interface BreakingKeys {
  has(gesture: Gesture): boolean;
  add(gesture: Gesture): void;
  clear(): void;
}

export function rememberBreakingKeys(tab: Context): BreakingKeys {
  const keys = new Set<string>();
  const clear = (): void => keys.clear();
  const clearIfEmptied = (): void => {
    const composer = keys.size > 0 && tab.findComposer();
    if (composer && !readDraft(composer.editor, tab.site).trim()) clear();
  };
  // The editors handle Backspace and Cut without an input event, so the check is made before the next edit.
  listen(tab, 'beforeinput', clearIfEmptied);
  listen(tab, 'paste', clearIfEmptied);
  listen(tab, 'resize', clear);
  tab.chat.onVisit((visit) => onEnd(visit, clear));
  return {
    has: (gesture) => gesture.type === 'key' && keys.has(gesture.key),
    add: (gesture) => void (gesture.type === 'key' && keys.add(gesture.key)),
    clear,
  };
}
