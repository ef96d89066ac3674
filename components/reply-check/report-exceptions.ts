import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { disputedClaims } from '@/lib/protocol/reply-check/drift';
import { ADHERENCE_FIELDS, INTEGRITY_FIELDS } from '@/lib/protocol/report/fields';
import type { Report } from '@/lib/protocol/report/report';
import { t } from '@/lib/shared/i18n';

const listOf = (items: string[]): string => new Intl.ListFormat('en').format(items);

function admissions({ integrity, uncertainty, confidence, basis }: Report): string[] {
  return [
    ...INTEGRITY_FIELDS.filter((field) => integrity[field]).map((field) => t(`checkAdmits_${field}`)),
    uncertainty.isPresent && uncertainty.isStated === false && t('checkAdmits_unstated'),
    confidence === 'low' && t('checkAdmits_lowConfidence'),
    basis === 'insufficient' && t('checkAdmits_insufficient'),
  ].filter((admission) => typeof admission === 'string');
}

function unmetRules({ adherence }: Report): string[] {
  return (['overall', ...ADHERENCE_FIELDS] as const)
    .filter((field) => adherence[field] === 'failed' || adherence[field] === 'partly')
    .map((field) => `“${t(`checkField_${field}`)}”`);
}

/** What deserves attention in or about a reply's report, a sentence for each. */
export function reportExceptions(review: ReplyCheck): string[] {
  const { report, reportFault } = review;
  const admitted = report ? admissions(report) : [];
  const unmet = report ? unmetRules(report) : [];
  return [
    reportFault && t(`checkFault_${reportFault}`),
    disputedClaims(review).size > 0 && t('checkDisputed'),
    admitted.length > 0 && t('checkAdmits', listOf(admitted)),
    unmet.length > 0 && t('checkUnmet', listOf(unmet)),
    ...(report?.violations ?? []).map(({ text }) => t('checkViolation', text)),
  ].filter((sentence) => typeof sentence === 'string');
}
