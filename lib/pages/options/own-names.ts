import { parseCommand } from '@/lib/protocol/commands/commands';
import { t } from '@/lib/shared/i18n';
import { countCharacters } from './own-text';

export type OwnKind = 'mode' | 'template';

const NAME_LIMIT = 30;
// The sites escape or render most punctuation, and the name would no longer read back as a command.
const FOREIGN_CHARACTER = /[^\p{L}\p{M}\p{N} -]/u;
const WORDS = /^[\p{L}\p{N}][^ -]*(?:[ -][\p{L}\p{N}][^ -]*)*$/u;

export function tidyName(typed: string): string {
  return typed.trim().replace(/\s+/g, ' ').normalize();
}

/** Why a tidied name cannot be used beside the `taken` ones of its kind, if it cannot. */
export function nameProblem(kind: OwnKind, name: string, taken: readonly string[]): string | undefined {
  if (!name) return t('optionsNameEmpty');
  if (countCharacters(name) > NAME_LIMIT) return t('optionsNameTooLong', NAME_LIMIT);
  const foreign = FOREIGN_CHARACTER.exec(name);
  if (foreign) return t('optionsNameCharacter', foreign[0]);
  if (!WORDS.test(name)) return t('optionsNameWords');

  // The command parser decides, so that two names clash exactly when one command would mean both.
  const vocabulary = { modes: taken, templates: taken };
  const namesake = parseCommand(`${kind}: ${name}`, vocabulary);
  if (namesake && 'name' in namesake)
    return t(kind === 'mode' ? 'optionsModeTaken' : 'optionsTemplateTaken', namesake.name);
  // The chip shows the mode and the overlay side by side, by name alone.
  if (kind === 'mode' && parseCommand(`Overlay: ${name}`, vocabulary)) return t('optionsNameOverlay', name);
  return undefined;
}
