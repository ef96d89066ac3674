import { type Found, readCommandLines, type Vocabulary } from './commands';
import { type Problem, parseModuleLanguage } from './module-language';
import { type NearMiss, readNearMiss } from './near-miss';

export interface Advice {
  /** The first one, where a command would count. */
  nearMiss?: Found<NearMiss>;
  problems: Problem[];
}

/** What in a draft is unlikely to do what its writer meant. */
export function adviseOn(text: string, vocabulary: Vocabulary): Advice {
  const parsed = parseModuleLanguage(text);
  const { problems } = parsed;
  const [nearMiss] = readCommandLines(text, parsed, (line) => readNearMiss(line, vocabulary));
  return nearMiss ? { nearMiss, problems } : { problems };
}
