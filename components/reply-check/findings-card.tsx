import type { JSX } from 'preact';
import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { t } from '@/lib/shared/i18n';
import { kindLabel } from '@/lib/shared/kind-label';

const WITHOUT_FINDINGS = {
  done: 'checkNoFindings',
  off: 'checkCheckOff',
  'not-english': 'checkNotEnglish',
} as const;

export function FindingsCard({ review: { check, findings } }: { review: ReplyCheck }): JSX.Element {
  return (
    <div class="box stacked findings-card">
      <h3>{t('checkCheck')}</h3>
      {findings.length === 0 ? (
        <p class="hint">{t(WITHOUT_FINDINGS[check])}</p>
      ) : (
        <ul class="stacked">
          {findings.map(({ kind, quote }) => (
            <li key={`${kind} ${quote}`}>
              <b>{kindLabel(kind)}</b> <q>{quote}</q>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
