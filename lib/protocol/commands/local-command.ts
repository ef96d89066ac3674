import { LONGEST_LINE, parseCommand, type Vocabulary } from './commands';

export type LocalCommand = { type: 'template'; name: string } | { type: 'show' };

const EXECUTABLE_PAYLOAD = /^-\{>(.*)<\}-$|^-\{(.*)\}-$/s;

/** A template or Show that is the whole message, bare or as the payload of one directive or override. */
export function readLocalCommand(message: string, vocabulary: Vocabulary): LocalCommand | undefined {
  const text = message.trim();
  if (text.length > LONGEST_LINE) return undefined;
  const command = parseCommand(text.replace(EXECUTABLE_PAYLOAD, '$1$2'), vocabulary);
  if (command?.kind === 'template') return { type: 'template', name: command.name };
  return command?.kind === 'function' && command.name === 'Show' ? { type: 'show' } : undefined;
}
