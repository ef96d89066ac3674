import { guarded } from './faults';

export interface Observable<T> {
  get(): T;
  /** Calls `listener` after each change. Returns the way to stop. */
  subscribe(listener: (value: T) => void): () => void;
}

export interface Cell<T> extends Observable<T> {
  set(value: T): void;
}

/** A value that can be watched. Listeners run at once and in order, and one that throws stops no other. */
export function createCell<T>(initial: T): Cell<T> {
  const listeners = new Set<(value: T) => void>();
  let current = initial;
  return {
    get: () => current,
    set(value) {
      if (value === current) return;
      current = value;
      for (const listener of [...listeners]) guarded(() => listener(value));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
