import { splitBubble, splitMessage } from './prefix';

const HEAD_LETTERS = 80;

/** A text's letters and digits, which survive the sites' escaping and rendering. */
export function essenceOf(text: string): string {
  return text
    .slice(0, 20_000)
    .replaceAll('&#x20;', '')
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

function hashOf(essence: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < essence.length; index++) {
    hash = Math.imul(hash ^ essence.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** A hash that identifies a whole message, whether it is read from the composer or from its bubble. */
export function hashMessage(message: string): string {
  const { prefix, words } = splitBubble(message);
  const cycle = prefix.cycle ?? (prefix.protocol === undefined ? '' : 0);
  return hashOf(essenceOf(`${cycle}${prefix.mode ?? ''}${prefix.overlay ?? ''}`) + essenceOf(words));
}

/**
 * Whether the site has put `message` back in the composer. The user may have edited its words since, so the
 * same cycle is enough to match, or the rules in both: each goes with one message only.
 */
export function isSameMessage(draft: string, message: string): boolean {
  const { cycle, protocol } = splitMessage(message).prefix;
  const back = splitMessage(draft).prefix;
  if (cycle ? back.cycle === cycle : protocol !== undefined && back.protocol !== undefined) return true;
  return draft.trim() !== '' && hashMessage(draft) === hashMessage(message);
}

/** A hash of a message's opening, which is all that a cut bubble is sure to have. */
export function headOf(message: string): string {
  return hashOf(essenceOf(message.slice(0, 2000)).slice(0, HEAD_LETTERS));
}

/** The number of lines with a letter or digit. Translating a message changes its words but not this number. */
export function countLines(message: string): number {
  return message.split('\n').filter((line) => /[\p{L}\p{N}]/u.test(line)).length;
}
