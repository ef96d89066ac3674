import type { Place } from './places';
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

export interface Rule {
  kind: FindingKind;
  place: Place;
  /** Tried where each clause begins. */
  clause: RegExp;
  /** The sentence is let go if it also matches this. */
  unless?: RegExp;
  /** The rule is off when the user asked for one of these. */
  allowedBy?: Request[];
}

/** Any of these forms of clause, ending with a whole word. */
export const clause = (...forms: string[]): RegExp => new RegExp(`(?:${forms.join('|')})(?!\\w|'t)`, 'y');
