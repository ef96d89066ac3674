import { createCell, type Observable } from '@/lib/shared/observable';

/** A feature has the composer for several messages in a row, as the handshake does. */
export interface Takeover {
  isActive: Observable<boolean>;
  /** Runs `task` as the takeover. Its signal aborts when the user cancels. */
  during<T>(task: (cancelled: AbortSignal) => Promise<T>): Promise<T>;
  cancel(): void;
}

export function createTakeover(): Takeover {
  const isActive = createCell(false);
  let current: AbortController | undefined;
  return {
    isActive,
    cancel: () => current?.abort(),
    async during(task) {
      current = new AbortController();
      isActive.set(true);
      try {
        return await task(current.signal);
      } finally {
        isActive.set(false);
      }
    },
  };
}
