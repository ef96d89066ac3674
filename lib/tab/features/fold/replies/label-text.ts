import type { Ceremony } from '@/lib/protocol/ceremony/ceremony';
import { t } from '@/lib/shared/i18n';

/** A report's label names only what went wrong. If nothing did, it says just "Report". */
export function titleOf(ceremony: Ceremony, isDisputed: boolean): string {
  if (ceremony.kind === 'boot')
    return t(ceremony.isAcknowledged ? 'cycleAcknowledged' : 'foldCycle', ceremony.cycle);
  const { violations = [], integrity, confidence } = ceremony.report ?? {};
  const facts = [
    violations.length > 0 &&
      t(violations.length === 1 ? 'foldOneViolation' : 'foldSeveralViolations', violations.length),
    integrity?.guessing && t('foldGuessed'),
    confidence === 'low' && t('foldLowConfidence'),
    isDisputed && t('foldDisputed'),
  ].filter(Boolean);
  return facts.length > 0 ? t('foldReportFacts', facts.join(', ')) : t('statusReport');
}
