import { linesOf } from '../lines';
import { CAUTION, isExecutable, type ParsedText, parseModuleLanguage, type Region } from './module-language';

/** The names a command may use: the built-in ones and the user's own. */
export interface Vocabulary {
  modes: readonly string[];
  templates: readonly string[];
}

export type Command =
  | { kind: 'mode'; name: string }
  | { kind: 'overlay'; on: boolean }
  | { kind: 'template'; name: string }
  | { kind: 'function'; name: 'Show' | 'Collect' };

export type CommandSource = 'line' | 'directive' | 'override';

/** `offset` is that of the command's first letter. */
export type Found<Reading> = Reading & { offset: number; source: CommandSource };
export type FoundCommand = Found<Command>;

export interface StateCommands {
  mode?: string;
  overlay?: boolean;
  /** The mode or overlay comes from a directive beside a state declaration, which the model may read as a gate. */
  mayBeGated: boolean;
}

/** A line, or the part of one that lies directly in a wrapper's payload. */
interface Stretch {
  start: number;
  end: number;
  region?: Region;
}

const COMMAND_WORD = /(mode|overlay|template|function)\s*:/i;
const STATE_WORD = /(?:mode|overlay)\s*:/i;
export const COMMAND_START = new RegExp(`^\\s*${COMMAND_WORD.source}`, 'i');
export const FUNCTIONS = ['Show', 'Collect'] as const;
export const OVERLAYS = ['Report', 'Report Exit'] as const;
/** No command needs more, so work on a line that might be one can stop here. */
export const LONGEST_LINE = 120;

/** Reads a line that is one command and nothing else, in any letter case and spacing. Names come back canonical. */
export function parseCommand(line: string, vocabulary: Vocabulary): Command | undefined {
  const start = COMMAND_START.exec(line);
  if (!start || /[\r\n]/.test(line.trim())) return undefined;
  const argument = normalizeName(line.slice(start[0].length));
  const named = <Name extends string>(names: readonly Name[]): Name | undefined =>
    names.find((name) => normalizeName(name) === argument);

  const kind = start[1]?.toLowerCase();
  if (kind === 'mode' || kind === 'template') {
    const name = named(kind === 'mode' ? vocabulary.modes : vocabulary.templates);
    return name ? { kind, name } : undefined;
  }
  if (kind === 'function') {
    const name = named(FUNCTIONS);
    return name ? { kind, name } : undefined;
  }
  const name = named(OVERLAYS);
  return name ? { kind: 'overlay', on: name === 'Report' } : undefined;
}

/** The commands that count, in order: lines of their own and payloads of directives and overrides, outside anything inert. */
export function findCommands(text: string, vocabulary: Vocabulary): FoundCommand[] {
  return COMMAND_WORD.test(text) ? commandsIn(text, parseModuleLanguage(text), vocabulary) : [];
}

/** The mode and overlay that a message asks for. For each, an override wins; otherwise the last command does. */
export function readStateCommands(text: string, vocabulary: Vocabulary): StateCommands {
  const state: StateCommands = { mayBeGated: false };
  if (!STATE_WORD.test(text)) return state;

  const parsed = parseModuleLanguage(text);
  const commands = commandsIn(text, parsed, vocabulary);
  const mode = prevailing(commands.filter((command) => command.kind === 'mode'));
  const overlay = prevailing(commands.filter((command) => command.kind === 'overlay'));
  if (mode) state.mode = mode.name;
  if (overlay) state.overlay = overlay.on;
  state.mayBeGated =
    (mode?.source === 'directive' || overlay?.source === 'directive') &&
    parsed.regions.some((region) => region.wrapper === 'state' && region.inEffect);
  return state;
}

/** A name as it is compared: letter case and spacing do not count. */
export function normalizeName(name: string): string {
  const spaced = name.trim().replace(/\s+/g, ' ');
  // Normalizing is quadratic in a run of combining marks.
  return (spaced.length > LONGEST_LINE ? spaced : spaced.normalize()).toLowerCase();
}

function prevailing<Kind extends FoundCommand>(commands: Kind[]): Kind | undefined {
  return commands.findLast((command) => command.source === 'override') ?? commands.at(-1);
}

function commandsIn(text: string, parsed: ParsedText, vocabulary: Vocabulary): FoundCommand[] {
  return [...readCommandLines(text, parsed, (line) => parseCommand(line, vocabulary))];
}

/**
 * Runs `read` on each line or payload where a command would count. `read` must accept only text that starts
 * like a command.
 */
export function* readCommandLines<Reading>(
  text: string,
  { regions, inert }: ParsedText,
  read: (line: string) => Reading | undefined,
): Generator<Found<Reading>> {
  let nextInert = 0;
  for (const { start, end, region } of wholeStretches(text, regions)) {
    if (region && !isExecutable(region)) continue;
    const stretch = text.slice(start, end);
    // The caution token draws attention to a payload without changing whether it runs.
    const command = read(region ? stretch.replaceAll(CAUTION, ' ') : stretch);
    if (!command) continue;

    const offset = start + stretch.search(COMMAND_WORD);
    while ((inert[nextInert]?.end ?? Infinity) <= offset) nextInert++;
    if ((inert[nextInert]?.start ?? Infinity) <= offset) continue;

    if (!region && isData(text, start, end)) continue;

    const source = !region ? 'line' : region.wrapper === 'override' ? 'override' : 'directive';
    yield { ...command, offset, source };
  }
}

/** How far a neighbouring line is looked for. */
const NEARBY = 1000;

const isComment = (line: string): boolean => /^\s*#/.test(line);
const isPair = (line: string): boolean =>
  /^\s*(?:- )?[\w.-]+:(?:\s|$)/.test(line) && !COMMAND_START.test(line);
const isLowerCase = (line: string): boolean => /^[\s-]*[a-z_]/.test(line);

/**
 * Whether a line is data, as in YAML. It is if two of these hold: it is indented, it is in lower case, and it stands
 * beside a `key: value` line. The first line of a message may be indented by accident.
 */
function isData(text: string, start: number, end: number): boolean {
  const before = text
    .slice(Math.max(0, start - NEARBY), start)
    .split('\n')
    .slice(0, -1);
  const after = text
    .slice(end, end + NEARBY)
    .split('\n')
    .slice(1);
  const pairs = [
    before.findLast((other) => !isComment(other)) ?? '',
    after.find((other) => !isComment(other)) ?? '',
  ].filter(isPair);
  const line = text.slice(start, end);
  if (!/^(?:\t|\s\s)/.test(line)) return isLowerCase(line) && pairs.some(isLowerCase);
  return pairs.length > 0 || (isLowerCase(line) && before.some((other) => other.trim()));
}

/** The stretches that could be a command, in order: those with no other wrapper beside them on their line. */
function* wholeStretches(text: string, regions: Region[]): Generator<Stretch> {
  const enclosing: Region[] = [];
  let next = 0;
  for (const line of linesOf(text)) {
    // Unset once a wrapper has ended on this line: what follows it is the rest of a line, not a line.
    let start: number | undefined = line.start;
    for (;;) {
      const region = enclosing.at(-1);
      const upcoming = regions[next];
      if (upcoming && upcoming.start < Math.min(line.end, region?.payloadEnd ?? Infinity)) {
        enclosing.push(upcoming);
        next++;
        start = upcoming.payloadStart;
        continue;
      }
      const closesHere = region !== undefined && region.payloadEnd <= line.end;
      const end = closesHere ? region.payloadEnd : line.end;
      if (start !== undefined && start < end) yield { start, end, region };
      if (!closesHere) break;
      enclosing.pop();
      start = undefined;
    }
  }
}
