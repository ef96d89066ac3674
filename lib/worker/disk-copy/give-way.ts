import type { Steps } from '@/lib/shared/collected/steps';
import { sleep } from '@/lib/shared/wait';

const SLICE_MS = 10;
/** Leaves the processor to the page that draws the confirmation. */
const REST_MS = 20;

let urgent: Promise<void> | undefined;

/** Work on the copy waits at its next step until `work` has ended. */
export function goFirst<Result>(work: Promise<Result>): Promise<Result> {
  urgent = Promise.allSettled([urgent, work]).then(() => sleep(REST_MS));
  return work;
}

export async function giveWay(): Promise<void> {
  await sleep(0);
  await urgent;
}

export async function runInSlices<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    await giveWay();
    signal.throwIfAborted();
    const end = performance.now() + SLICE_MS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
  }
}
