import { createCell, type Observable } from '@/lib/shared/observable';
import type { Lifetime } from '../lifetime';

/** One send or edit. Its signal aborts when it ends, or when the user leaves its chat. */
export interface Transaction extends Lifetime {
  /** The visit in which it was asked for. */
  visit: Lifetime;
}

/** The draft's one owner. Transactions run one at a time, in the order in which they were asked for. */
export interface DraftQueue {
  /** True from the start of a transaction until none is waiting. The user's input is held meanwhile. */
  isBusy: Observable<boolean>;
  /** Starts at once if nothing else is running. A task must not wait for another, which could never start. */
  run<T>(task: (transaction: Transaction) => T | Promise<T>): Promise<T>;
  /** Puts the transactions that `act` asks for ahead of those that are waiting. A replayed Enter comes before later keys. */
  ahead(act: () => void): void;
}

export function createDraftQueue(currentVisit: () => Lifetime): DraftQueue {
  const isBusy = createCell(false);
  const waiting: (() => Promise<void>)[] = [];

  async function runAll(): Promise<void> {
    isBusy.set(true);
    while (waiting.length > 0) await waiting.shift()?.();
    isBusy.set(false);
  }

  return {
    isBusy,
    run(task) {
      const visit = currentVisit();
      const end = new AbortController();
      const signal = AbortSignal.any([visit.signal, end.signal]);
      return new Promise((resolve, reject) => {
        waiting.push(async () => {
          try {
            resolve(await task({ visit, signal, isAlive: () => visit.isAlive() && !signal.aborted }));
          } catch (error) {
            reject(error);
          } finally {
            end.abort();
          }
        });
        if (!isBusy.get()) void runAll();
      });
    },
    ahead(act) {
      const later = waiting.splice(0);
      try {
        act();
      } finally {
        waiting.push(...later);
      }
    },
  };
}
