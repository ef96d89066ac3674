import { LONGEST_LINE, normalizeName, parseCommand, type Vocabulary } from './commands';
import { readCommandStart } from './completions';

export interface NearMiss {
  /** The line without the white space at its ends. */
  typed: string;
  suggestion: string;
}

const WAYS_TO_SAY_EXIT = ['exit', 'off', 'none', 'report off', 'exit report'];

/** Whether at most `edits` insertions, deletions, changes or swaps of neighbours turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restIsWithin = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(at + skipA), b.slice(at + skipB), edits - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return restIsWithin(1, 1) || restIsWithin(1, 0) || restIsWithin(0, 1) || (isSwap && restIsWithin(2, 2));
}

/** The command that a line was probably meant to be, when it is a slip away from one. */
export function readNearMiss(line: string, vocabulary: Vocabulary): NearMiss | undefined {
  const start = line.length <= LONGEST_LINE && readCommandStart(line, vocabulary);
  // A quoted value is data, as in the New Chat header.
  if (!start || /["'“‘]/.test(start.argument) || parseCommand(line, vocabulary)) return undefined;
  const { word, names } = start;
  const argument = start.argument.replace(/[.!]$/, '');
  const name =
    names.find((candidate) => isWithin(argument, normalizeName(candidate), 1)) ??
    names.find((candidate) => candidate.length >= 7 && isWithin(argument, normalizeName(candidate), 2)) ??
    names.find((candidate) => argument.length >= 3 && normalizeName(candidate).startsWith(argument)) ??
    (word === 'Overlay' && WAYS_TO_SAY_EXIT.includes(argument) ? 'Report Exit' : undefined);
  return name && argument ? { typed: line.trim(), suggestion: `${word}: ${name}` } : undefined;
}
