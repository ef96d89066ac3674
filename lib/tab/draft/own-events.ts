import { guarded } from '@/lib/shared/faults';
import { type Lifetime, swallow } from '../lifetime';

export const ENTER = { key: 'Enter', code: 'Enter', keyCode: 13 };

let depth = 0;

/** Whether the event being dispatched comes from us, and not from another script. */
export const isOurs = (): boolean => depth > 0;

export function asOurs<T>(act: () => T): T {
  depth++;
  try {
    return act();
  } finally {
    depth--;
  }
}

/** As `listen`, but it hears scripts' events too, and ours. */
export function listenToAll<Type extends keyof WindowEventMap>(
  { signal }: Lifetime,
  type: Type,
  handler: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, handler, { capture: true, signal });
}

/** As `listen`, and also hears the user's held input as we play it back. */
export function listenToUser<Type extends keyof WindowEventMap>(
  lifetime: Lifetime,
  type: Type,
  handler: (event: WindowEventMap[Type]) => void,
): void {
  listenToAll(lifetime, type, (event) => {
    if ((event.isTrusted || isOurs()) && lifetime.isAlive()) guarded(() => handler(event));
  });
}

/** Runs `step` if the event gets to `target`: after other extensions' listeners, and before the site's. */
export function whenItArrives(event: Event, target: EventTarget | null, step: () => void): void {
  const { type } = event;
  const listener = (arrived: Event): void => void (arrived === event && !isSpent(event) && guarded(step));
  target?.addEventListener(type, listener, true);
  setTimeout(() => target?.removeEventListener(type, listener, true));
}

/** A listener has taken the event, in either of the two ways. */
export const isSpent = (event: Event): boolean => event.defaultPrevented || event.cancelBubble;

/**
 * Returns whether anything took the key. The browser itself does nothing for a script's key.
 * One that `isForNeighbours` is kept from the site.
 */
export function pressKey(editor: HTMLElement, key: KeyboardEventInit, isForNeighbours?: boolean): boolean {
  const init = { ...key, which: key.keyCode, bubbles: true, cancelable: true };
  const down = new KeyboardEvent('keydown', init);
  let isLeft = false;
  if (isForNeighbours) {
    whenItArrives(down, editor, () => {
      isLeft = true;
      swallow(down);
    });
  }
  return asOurs(() => {
    const isTaken = !editor.dispatchEvent(down);
    editor.dispatchEvent(new KeyboardEvent('keyup', init));
    return isForNeighbours ? !isLeft : isTaken;
  });
}

/** The parts of a key event by which an editor tells what to do. */
export function copyKey(event: KeyboardEvent): KeyboardEventInit {
  const { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } = event;
  return { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey };
}
