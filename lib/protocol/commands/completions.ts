import { COMMAND_START, FUNCTIONS, normalizeName, OVERLAYS, parseCommand, type Vocabulary } from './commands';

/** A line that starts like a command. */
export interface CommandStart {
  /** As it is spelled in a command, such as `Mode`. */
  word: string;
  /** What follows the colon, in lower case and with its spacing normalized. */
  argument: string;
  /** The names that may follow the colon. */
  names: readonly string[];
}

export function readCommandStart(line: string, { modes, templates }: Vocabulary): CommandStart | undefined {
  const start = COMMAND_START.exec(line);
  if (!start?.[1]) return undefined;
  const word = start[1].charAt(0).toUpperCase() + start[1].slice(1).toLowerCase();
  const names = { Mode: modes, Template: templates, Function: FUNCTIONS }[word] ?? OVERLAYS;
  return { word, argument: normalizeName(line.slice(start[0].length)), names };
}

/** The commands that `line` may be the start of. None for a complete one, so that Enter and Tab work as usual. */
export function completeCommand(line: string, vocabulary: Vocabulary): string[] {
  // An indented `mode:` is more likely YAML.
  const start = /^\s/.test(line) ? undefined : readCommandStart(line, vocabulary);
  if (!start) return [];
  const endsInSpace = start.argument !== '' && /\s$/.test(line);
  if (!endsInSpace && parseCommand(line, vocabulary)) return [];
  const typed = endsInSpace ? `${start.argument} ` : start.argument;
  return start.names
    .filter((name) => ` ${normalizeName(name)}`.includes(` ${typed}`))
    .map((name) => `${start.word}: ${name}`);
}
