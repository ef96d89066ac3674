import { t } from '../i18n';
import type { Steps } from './steps';

/** In one file. An export of more is written as several. */
export const MOST_ITEMS = 500_000;
export const MOST_LOOSE_LINES = 500_000;
export const MOST_BLANK_BLOCKS = 10_000;
const DEEPEST = 32;

/** More of something than any real file has. Whatever follows in the file, it is refused. */
export class LimitError extends Error {}

/** Counting how items begin is many times quicker than reading them. `opening` must be global. */
export function* assertModestCount(text: string, opening: RegExp): Steps {
  for (let count = 1; opening.test(text); count++) {
    yield;
    if (count <= MOST_ITEMS) continue;
    opening.lastIndex = 0;
    throw new LimitError(t('collectedManyItems', MOST_ITEMS.toLocaleString('en')));
  }
}

/** The quote that closes a JSON string. */
function stringEnd(json: string, opening: number): number {
  for (let at = json.indexOf('"', opening + 1); at >= 0; at = json.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (json[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return json.length;
}

/** Comes before parsing, which would spend all the memory there is on a file of brackets or commas. */
export function* assertModestJson(json: string): Steps {
  let depth = 0;
  let weight = 0;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') index = stringEnd(json, index);
    else if (character === ']' || character === '}') depth--;
    else if (character === ',') weight++;
    else if (character === '[' || character === '{') {
      yield;
      weight += 8;
      if (++depth > DEEPEST) throw new LimitError(t('collectedTooDeep', DEEPEST));
    }
    // A comma counts 1 and a bracket 8. An edited item with every field comes to about 30, and the rest is
    // room for the settings.
    if (weight > 32 * MOST_ITEMS) throw new LimitError(t('collectedTooManyValues'));
  }
}
