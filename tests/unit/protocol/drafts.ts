import * as fc from 'fast-check';
import { CAUTION, WRAPPERS } from '../../../lib/protocol/commands/module-language';

export const SEEDED = { seed: 20_260_901, numRuns: 500 };

const PIECES = [
  ...WRAPPERS.flatMap(({ open, close }) => [open, close]),
  CAUTION,
  'Mode: Code',
  'Overlay: Report',
  'word',
  '`',
  '```',
  '>',
  '-',
];

/** Tokens, commands and Markdown marks in any order, mostly malformed. */
export const jumbledDraft: fc.Arbitrary<string> = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom('', ' ', ' ', '\n', '\n', '\r\n')), {
    maxLength: 30,
    size: 'max',
  })
  .map((pairs) => pairs.flat().join(''));
