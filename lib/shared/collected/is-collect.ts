import { isOnlyBlocks } from './blocks';
import { START } from './markers';

/** Where a paste has lost its line breaks, the first block follows on the same line. */
export const COLLECT_LINE = new RegExp(
  `^\\s*function[^\\S\\n]*:[^\\S\\n]*collect[^\\S\\n]*(?:\\n|$|(?=${START}))`,
  'i',
);

/** Whether a whole message is a Collect, which is stored and not sent. */
export function isCollect(message: string): boolean {
  return COLLECT_LINE.test(message) || isOnlyBlocks(message);
}
