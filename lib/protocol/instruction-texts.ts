import { BUILT_IN_TEXT } from './built-in-text';
import { allParts, LEAN_NOTE } from './lean';
import { withPlainLineEnds } from './lines';
import digest from './text/digest.md?raw';

/** A text for the site's own instructions. None has the Bootloader, whose cycles belong to one conversation. */
export interface InstructionText {
  size: 'whole' | 'core' | 'digest';
  text: string;
}

const OPENING = 'Follow this System Initialization Specification (SIS) in every chat, in my language.';
const REST_FOLLOWS = 'Any other part of the SIS arrives in a module block, and holds from then on.';

/** Creative and Writer are left out, because their rules alone are over 2,000 characters. */
const CORE_PARTS = ['modes', 'mode:Code', 'mode:Antidrift', 'mode:Focus', 'modes:minimal', 'overlays'];

const { full, rules } = BUILT_IN_TEXT;
const parts = allParts(BUILT_IN_TEXT);

const WHOLE = [OPENING, full.slice(full.indexOf('# Module Behavior'))];
const CORE = [
  OPENING,
  rules.replace(LEAN_NOTE, '').trimEnd(),
  ...CORE_PARTS.map((name) => parts[name]),
  REST_FOLLOWS,
];
const DIGEST = [withPlainLineEnds(digest).trimEnd(), REST_FOLLOWS];

/** The most of the SIS that a field of `limit` characters holds. The digest needs 1,500, and the core 5,000. */
export function instructionText(limit: number): InstructionText {
  const [whole, core] = [WHOLE.join('\n'), CORE.join('\n')];
  if (whole.length <= limit) return { size: 'whole', text: whole };
  return core.length <= limit ? { size: 'core', text: core } : { size: 'digest', text: DIGEST.join('\n') };
}
