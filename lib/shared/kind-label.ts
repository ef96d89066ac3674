import type { FindingKind } from '@/lib/protocol/reply-check/rule';
import { t } from './i18n';

/** The name of the rule that a finding broke. */
export function kindLabel(kind: FindingKind): string {
  return t(`checkKind_${kind}`);
}
