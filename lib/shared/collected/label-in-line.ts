import { EMPHASIS } from './decoration';
import { COLON, NAMED } from './labels';

/** The labels' names, with no capturing groups. */
export const NAMES = NAMED.replace(/\((?!\?)/g, '(?:');

/** Where a label stands in the middle of a line. */
export const NEXT_LABEL = new RegExp(
  `(?<!sub-?| or|/)\\s(?=${EMPHASIS}{0,8}${NAMES}${EMPHASIS}{0,8}${COLON})`,
  'gi',
);
