import { guarded } from '@/lib/shared/faults';

/** How long something lasts: this copy of the script in the page, or one visit to a chat. */
export interface Lifetime {
  signal: AbortSignal;
  /** Checks now, and aborts `signal` if it is over. The browser does not announce every ending. */
  isAlive(): boolean;
}

/** Hears what the user does before the site can, and nothing that a script dispatches. */
export function listen<Type extends keyof WindowEventMap>(
  { signal, isAlive }: Lifetime,
  type: Type,
  handler: (event: WindowEventMap[Type]) => void,
): void {
  const listener = (event: WindowEventMap[Type]): void => {
    if (event.isTrusted && isAlive()) guarded(() => handler(event));
  };
  window.addEventListener(type, listener, { capture: true, signal });
}

export function onEnd({ signal }: Lifetime, cleanUp: () => void): void {
  signal.addEventListener('abort', () => {
    try {
      cleanUp();
    } catch {
      // Extension APIs throw once the extension is gone, and their listeners went with it.
    }
  });
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
