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

/** Returns whether anything took the key. The browser itself does nothing for a script's key. */
export function pressKey(editor: HTMLElement, key: KeyboardEventInit): boolean {
  const init = { ...key, which: key.keyCode, bubbles: true, cancelable: true };
  return asOurs(() => {
    const isTaken = !editor.dispatchEvent(new KeyboardEvent('keydown', init));
    editor.dispatchEvent(new KeyboardEvent('keyup', init));
    return isTaken;
  });
}

/** The parts of a key event by which an editor tells what to do. */
export function copyKey(event: KeyboardEvent): KeyboardEventInit {
  const { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } = event;
  return { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey };
}
