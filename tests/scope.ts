// How much of the suite runs. `npm test` sets TEST_SCOPE, and ends by printing what was left out.
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/paths.ts';

/** Plain `npm test`: each behaviour runs in a browser once, or once for each layout where it really differs. */
export const isShortRun = process.env.TEST_SCOPE === 'short';
/** `npm test -- --all`: the long runs too. */
export const isWholeMatrix = process.env.TEST_SCOPE === 'all';

/** A table of variations, of which a short run takes only the rows at `places`: by default the first. */
export function sample<Row>(rows: readonly Row[], ...places: number[]): Row[] {
  return isShortRun ? (places.length > 0 ? places : [0]).map((place) => rows.at(place) as Row) : [...rows];
}

/** For `skipIf`. The reason is printed at the end of the run. */
export function isSkipped(condition: boolean, reason: string): boolean {
  if (condition && process.env.TEST_SKIP_LOG) appendFileSync(process.env.TEST_SKIP_LOG, `${reason}\n`);
  return condition;
}

const REFERENCES = {
  captures: 'Markup saved from the live sites',
  spec: 'The comparison with the published protocol',
  replies: 'The check against real replies',
};

/** For `skipIf`, in a test that reads reference material which is not ours to publish. */
export const lacksShared = (folder: keyof typeof REFERENCES): boolean =>
  isSkipped(
    !existsSync(join(ROOT, '../shared', folder)),
    `${REFERENCES[folder]}, because ../shared/${folder} is absent. It is not part of the repository.`,
  );
