import type { Composer } from '@/lib/sites/composer';
import type { Site } from '@/lib/sites/types';
import { findVisible } from '@/lib/sites/visible';
import { asOurs, ENTER, pressKey } from '../draft/own-events';

export type KeyName = 'enter' | 'mod-enter';

/**
 * Something the user did that may mean Send. Only the site knows whether it does.
 * A key's `cause` is what the user pressed, where another extension made this key of it.
 */
export type Gesture =
  | { type: 'key'; key: KeyName; ctrlKey: boolean; metaKey: boolean; cause?: KeyboardEventInit }
  | { type: 'button' | 'submit' };

export const BUTTON: Gesture = { type: 'button' };

export function isEnter(event: KeyboardEvent): boolean {
  return event.key === 'Enter' && !event.isComposing && event.keyCode !== 229;
}

export function keyGesture(event: KeyboardEvent): Gesture | undefined {
  if (!isEnter(event) || event.shiftKey || event.altKey) return undefined;
  const { ctrlKey, metaKey } = event;
  return { type: 'key', key: ctrlKey || metaKey ? 'mod-enter' : 'enter', ctrlKey, metaKey };
}

export function hasOpenMenu({ editor }: Composer, site: Site, draft: string): boolean {
  if (editor.getAttribute('aria-expanded') === 'true' || findVisible(document, site.menu)) return true;
  // Other lists may be open on the page, so an unmarked one counts only after a menu's trigger.
  const hasTrigger = /(?:^|\s)[@/]\S*$/m.test(draft.slice(-400));
  return hasTrigger && findVisible(document, '[role=listbox], [role=menu]') !== undefined;
}

/** Does the same thing again, so that the site decides what it means. Returns whether anything took it. */
export function replay(gesture: Gesture, composer: Composer): boolean {
  const { editor } = composer;
  if (gesture.type === 'key') {
    const { ctrlKey, metaKey, cause } = gesture;
    // An extension that swaps keys may swap ours too, and then needs the user's own.
    if (cause && pressKey(editor, { ...cause, ...ENTER }, true)) return true;
    return pressKey(editor, { ...ENTER, ctrlKey, metaKey });
  }
  asOurs(() =>
    gesture.type === 'submit'
      ? editor.closest('form')?.requestSubmit()
      : !composer.showsStop() && composer.findSend()?.click(),
  );
  return true;
}
