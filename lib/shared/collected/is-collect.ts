import { isOnlyBlocks } from './blocks';

/** The command, when the item follows on the same line or the next. */
export const COLLECT_OPENING =
  /^\s*function[^\S\n]*:[^\S\n]*collect(?![\p{L}\p{N}])(?:[:,.](?!\S))?[^\S\n]*\n?/iu;

/** Whether a whole message is a Collect, which is stored and not sent. */
export function isCollect(message: string): boolean {
  return COLLECT_OPENING.test(message) || isOnlyBlocks(message);
}

/** Whether a message may be meant as one, such as `**Function: Collect**` or `Function: Collectmilk`. It never goes unasked. */
export function opensWithCollect(message: string): boolean {
  return /^[\s*_#\p{Cf}]*function[\s*_]*:[\s*_]*collect/iu.test(message) || isOnlyBlocks(message);
}
