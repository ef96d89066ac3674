import type { Request } from './requests';

export const FINDING_KINDS = [
  'flattery',
  'reassurance',
  'agreement',
  'filler',
  'offer',
  'nextSteps',
  'summary',
  'questions',
] as const;

export type FindingKind = (typeof FINDING_KINDS)[number];

/**
 * `first`: the answer's first sentence. `opening`: its first few. `closing`: its last few.
 * `afterAnswer`: the same, once a full answer has been given.
 * `later`: the second half, at the start of a line. `last`: the start of the last paragraph.
 */
export type Place = 'anywhere' | 'first' | 'opening' | 'closing' | 'afterAnswer' | 'later' | 'last';

export interface Rule {
  kind: FindingKind;
  place: Place;
  /** Lower-case patterns, with word classes in braces. Each must begin where a clause does. */
  phrases: string[];
  /** The sentence is let go if it also matches this. */
  unless?: RegExp;
  /** The rule is off when the user asked for one of these. */
  allowedBy?: Request[];
  /** Set where the phrase is the assistant's own even around a draft; other rules are off there. */
  aroundDrafts?: true;
}
