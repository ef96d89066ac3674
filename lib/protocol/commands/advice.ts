import { COMMAND_START, type Found, LONGEST_LINE, readCommandLines, type Vocabulary } from './commands';
import { type Problem, parseModuleLanguage } from './module-language';
import { type NearMiss, readNearMiss } from './near-miss';

export interface Advice {
  /** The first one, where a command would count. */
  nearMiss?: Found<NearMiss>;
  problems: Problem[];
}

/** A lower-case `mode: write` that is indented, or next to another `key: value`, is YAML or an object literal. */
function isData(text: string, { typed, offset, source }: Found<NearMiss>): boolean {
  if (source !== 'line' || !/^[a-z]/.test(typed)) return false;
  const above = text.slice(Math.max(0, offset - LONGEST_LINE), offset).split('\n');
  const below = text.slice(offset, offset + 2 * LONGEST_LINE).split('\n');
  const isPair = (line = ''): boolean => /^\s*[\w-]+:(?:\s|$)/.test(line) && !COMMAND_START.test(line);
  return above.at(-1) !== '' || isPair(above.at(-2)) || isPair(below[1]);
}

/** What in a draft is unlikely to do what its writer meant. */
export function adviseOn(text: string, vocabulary: Vocabulary): Advice {
  const parsed = parseModuleLanguage(text);
  const { problems } = parsed;
  for (const nearMiss of readCommandLines(text, parsed, (line) => readNearMiss(line, vocabulary))) {
    if (!isData(text, nearMiss)) return { nearMiss, problems };
  }
  return { problems };
}
