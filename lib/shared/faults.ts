let listener: ((error: unknown) => void) | undefined;

/** Hears of every exception that `guarded` stopped, so that the user can be told. */
export function onFault(next: (error: unknown) => void): void {
  listener = next;
}

let isReporting = false;

export function reportFault(error: unknown): void {
  console.error(error);
  // Showing the fault runs listeners too. If one of them throws, reporting that would loop.
  if (isReporting) return;
  isReporting = true;
  try {
    listener?.(error);
  } finally {
    isReporting = false;
  }
}

/** Runs one listener's or one feature's step, so that its exception stops nothing else. */
export function guarded<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    reportFault(error);
    return undefined;
  }
}
