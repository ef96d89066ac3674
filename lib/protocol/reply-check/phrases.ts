import { CUE_CLASSES, WORD_CLASSES } from './vocabulary';

/** Phrases that need the same word classes, so that a sentence without those never compiles them. */
export interface PhraseGroup {
  cues: RegExp[];
  /** Matches any of the phrases, from where `lastIndex` points. */
  pattern: RegExp;
}

const CLASS_NAME = /\{([a-z]+)\}/gi;
const INNERMOST_GROUP = /\([^()]*\)/g;

function expand(phrase: string): string {
  return phrase.replace(CLASS_NAME, (_, name: string) => {
    const words = WORD_CLASSES[name];
    if (!words) throw new Error(`A rule names the unknown word class {${name}}`);
    return expand(words);
  });
}

const CUES = Object.keys(CUE_CLASSES).map((name) => ({
  name: `{${name}}`,
  pattern: new RegExp(expand(`\\b{${name}}(?!\\w)`)),
}));

/** A class outside all brackets is in every match, unless the phrase has alternatives there. */
function cuesOf(phrase: string): typeof CUES {
  const outside = phrase.replace(INNERMOST_GROUP, '');
  if (outside !== phrase) return cuesOf(outside);
  if (phrase.includes('|')) return [];
  return CUES.filter(({ name }) => phrase.includes(name) && !phrase.includes(`${name}?`));
}

/** The engine compiles a pattern when it first runs, which costs far more than running it. */
export function groupPhrases(phrases: readonly string[]): PhraseGroup[] {
  const groups = Map.groupBy(phrases, (phrase) =>
    cuesOf(phrase)
      .map(({ name }) => name)
      .join(''),
  );
  return [...groups].map(([names, alike]) => ({
    cues: cuesOf(names).map(({ pattern }) => pattern),
    pattern: new RegExp(`(?:${expand(alike.join('|'))})(?!\\w|'t)`, 'y'),
  }));
}

/** Says whether a text has a cue, and searches it once for each. */
export function cueFinder(text: string): (cue: RegExp) => boolean {
  const known = new Map<RegExp, boolean>();
  return (cue) => {
    if (!known.has(cue)) known.set(cue, cue.test(text));
    return known.get(cue) as boolean;
  };
}
