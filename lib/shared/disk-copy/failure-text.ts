import { t } from '../i18n';
import type { DiskStatus } from '../storage/disk-status';

/** What to tell the user while changes cannot reach the copy on disk. Undefined if they can, or the copy is off. */
export function diskFailureText({ place, isLapsed, failure }: DiskStatus = {}): string | undefined {
  if (!place) return undefined;
  if (isLapsed) return t('diskLapsed');
  return failure && t('diskFailed', failure);
}
