import type { ReplyPlace } from './places';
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
  place: ReplyPlace;
  /** Tried where each clause begins. */
  clause: RegExp;
  /** The sentence is not flagged if it also matches this. */
  unless?: RegExp;
  /** The rule is off when the user asked for one of these. */
  allowedBy?: Request[];
}

type Exceptions = Pick<Rule, 'unless' | 'allowedBy'>;

/** Makes the rules of one kind. Each has a place and its forms of clause, and may have exceptions of its own. */
export const rulesOf =
  (kind: FindingKind, usual: Exceptions) =>
  (place: ReplyPlace, forms: string[], own?: Exceptions): Rule => ({
    kind,
    place,
    clause: new RegExp(`(?:${forms.join('|')})(?!\\w|'t)`, 'y'),
    ...usual,
    ...own,
  });
