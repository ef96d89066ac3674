import type { Context } from '../context';
import type { Lifetime } from '../lifetime';

/** Resolves at the next change of the page, or when the visit ends. */
export function nextChange({ view }: Pick<Context, 'view'>, { signal }: Lifetime): Promise<void> {
  return new Promise((resolve) => {
    const stop = view.subscribe(done);
    signal.addEventListener('abort', done);
    function done(): void {
      stop();
      signal.removeEventListener('abort', done);
      resolve();
    }
  });
}
