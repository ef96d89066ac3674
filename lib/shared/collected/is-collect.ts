import { isOnlyBlocks } from './blocks';

export const COLLECT_LINE = /^\s*function[^\S\n]*:[^\S\n]*collect[^\S\n]*(?:\n|$)/i;

/** Whether a whole message is a Collect, which is stored and not sent. */
export function isCollect(message: string): boolean {
  return COLLECT_LINE.test(message) || isOnlyBlocks(message);
}
