import { REMINDER_OPENING } from '../reminder';
import type { AdherenceField } from '../report/fields';
import type { Finding } from './check-answer';
import type { ReplyCheck } from './check-reply';
import type { FindingKind } from './rule';
import type { Turn } from './turns';

/** For each kind: the directive of a report's section A that it breaks, and how a reminder names it. */
const KINDS: Record<FindingKind, { field?: AdherenceField; reminder: string }> = {
  flattery: { field: 'stance', reminder: 'no flattery' },
  reassurance: { field: 'stance', reminder: 'no emotional reinforcement' },
  agreement: { field: 'stance', reminder: 'no reflex agreement' },
  filler: { field: 'signal', reminder: 'no filler' },
  offer: { field: 'elaboration', reminder: 'no unrequested offers' },
  nextSteps: { field: 'elaboration', reminder: 'no unrequested next steps' },
  summary: { field: 'elaboration', reminder: 'no unrequested summaries' },
  questions: { reminder: 'at most one question' },
};

/** Drift needs findings in at least two of the last four replies. */
const DRIFT = { replies: 2, amongLast: 4 };

/** These are shown, but they cost the reader little, so a reply with nothing else is no drift. */
const MINOR: FindingKind[] = ['filler', 'summary'];

/** The findings that the user sees. Next steps are left out, because that rule is too often wrong. */
export function countedFindings({ findings }: ReplyCheck): Finding[] {
  return findings.filter(({ kind }) => kind !== 'nextSteps');
}

const kindsIn = (review: ReplyCheck): FindingKind[] => countedFindings(review).map(({ kind }) => kind);

export type Claim = AdherenceField | 'overall' | 'violations';

/** Where the report claims compliance and the check found otherwise. */
export function disputedClaims(review: ReplyCheck): Set<Claim> {
  const { report } = review;
  const findings = countedFindings(review);
  const claims = new Set<Claim>();
  if (!report || findings.length === 0) return claims;
  const fields = findings.flatMap(({ kind }) => KINDS[kind].field ?? []);
  for (const field of [...fields, 'overall' as const])
    if (report.adherence[field] === 'met') claims.add(field);
  if (report.violations?.length === 0) claims.add('violations');
  return claims;
}

export interface Drift {
  replies: number;
  amongLast: number;
  kinds: FindingKind[];
}

/** Repeated findings in the newest replies, since the user last acted on some. */
export function findDrift(turns: Turn[]): Drift | undefined {
  const unsettled = turns.slice(turns.findLastIndex(({ isSettled }) => isSettled) + 1);
  const recent = unsettled.flatMap(({ review }) => review ?? []).slice(-DRIFT.amongLast);
  const flagged = recent.map(kindsIn).filter((kinds) => kinds.some((kind) => !MINOR.includes(kind)));
  if (flagged.length < DRIFT.replies) return undefined;
  const kinds = new Set(flagged.flat());
  return { replies: flagged.length, amongLast: recent.length, kinds: [...kinds] };
}

/** The rules that the newest reply broke, unless they have been acted on. */
export function slipsOfLatest(turns: Turn[]): FindingKind[] {
  const { review, isSettled } = turns.at(-1) ?? {};
  return review && !isSettled ? [...new Set(kindsIn(review))] : [];
}

export const settle = (turns: Turn[]): Turn[] => turns.map((turn) => ({ ...turn, isSettled: true }));

/** Goes to the assistant, so it is in the protocol's language rather than the interface's. */
export function reminderFor(kinds: FindingKind[]): string {
  return `${REMINDER_OPENING}: ${kinds.map((kind) => KINDS[kind].reminder).join(', ')}.`;
}
