import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';

/** Why the last click did nothing. It sticks to the bottom of the panel, so that it is always in view. */
export function FailureLine({
  reason,
  onDismiss,
}: {
  reason?: string;
  onDismiss(): void;
}): JSX.Element | null {
  if (reason === undefined) return null;
  return (
    <div class="failure-line">
      <p role="alert">{reason}</p>
      <button type="button" aria-label={t('actionDismiss')} onClick={onDismiss}>
        ✕
      </button>
    </div>
  );
}
