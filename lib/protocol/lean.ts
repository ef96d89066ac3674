import { findCommands, type Vocabulary } from './commands/commands';
import { CAUTION, parseModuleLanguage } from './commands/module-language';
import { DEFAULT_MODE } from './modes';

/** The built-in text in each size that goes with a message. */
export interface BuiltInText {
  full: string;
  lean: string;
  /** Behavior and Feedback alone, for a chat with no Bootloader. */
  rules: string;
  /** What holds for every mode. The lean text has it, so it is a part only in a chat with no Bootloader. */
  aboutModes: string;
  /** What the lean text leaves out, by the names of `partsNeeded`, in the order of the full text. */
  parts: Record<string, string>;
}

/** Ends the lean text and the rules. A chat whose first message has it still needs the other parts. */
export const LEAN_NOTE =
  'The rest of the SIS (each other Mode, the Overlay, wrappers, Templates, Functions) arrives in a module block with its first use, and holds from then on.';

export function isLeanText(protocol: string): boolean {
  return protocol.includes('arrives in a module block');
}

/** Rules that several modes share. */
const MODE_GROUPS: Record<string, string[]> = {
  'modes:voice': ['Creative', 'Writer'],
  'modes:minimal': ['Code', 'Antidrift', 'Focus'],
};

function usesWrappers(words: string): boolean {
  if (!/-[{[]|[}\]]-/.test(words) && !words.includes(CAUTION)) return false;
  const { regions, problems } = parseModuleLanguage(words);
  return regions.length > 0 || problems.length > 0;
}

/** The name under which `aboutModes` is needed and sent. */
export const ABOUT_MODES = 'modes';

/** Everything that a module block may hold, by name, in the order in which it goes. */
export function allParts({ aboutModes, parts }: BuiltInText): Record<string, string> {
  return { [ABOUT_MODES]: aboutModes, ...parts };
}

/** The parts of the SIS that the assistant needs for `words`, in the mode and overlay that they will be answered in. */
export function partsNeeded(
  state: { mode: string; overlay: boolean },
  words: string,
  vocabulary: Vocabulary,
): string[] {
  const needed = new Set<string>();
  for (const [group, modes] of Object.entries(MODE_GROUPS)) {
    if (modes.includes(state.mode)) needed.add(`mode:${state.mode}`).add(group);
  }
  if (state.mode !== DEFAULT_MODE) needed.add(ABOUT_MODES);
  if (state.overlay) needed.add('overlays');
  if (usesWrappers(words)) needed.add('language');
  for (const command of findCommands(words, vocabulary)) {
    if (command.kind === 'overlay') needed.add('overlays');
    else if (command.kind === 'mode') needed.add(ABOUT_MODES);
    else needed.add(`${command.kind}s`).add(`${command.kind}:${command.name}`);
  }
  return [...needed];
}
