import type { JSX } from 'preact';
import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { countedFindings } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { kindLabel } from '@/lib/shared/kind-label';

const WITHOUT_FINDINGS = {
  done: 'checkNoFindings',
  off: 'checkCheckOff',
  'not-english': 'checkNotEnglish',
} as const;

interface FindingsCardProps {
  review: ReplyCheck;
  onChallenge(quote: string): void;
}

/** What our own check found in a reply. */
export function FindingsCard({ review, onChallenge }: FindingsCardProps): JSX.Element {
  const findings = countedFindings(review);
  return (
    <div class="findings-card">
      {findings.length === 0 ? (
        <p class="hint">{t(WITHOUT_FINDINGS[review.check])}</p>
      ) : (
        <ul class="exceptions">
          {findings.map(({ kind, quote }) => (
            <li key={`${kind} ${quote}`}>
              <b>{kindLabel(kind)}</b> <q>{quote}</q>{' '}
              {kind === 'agreement' && (
                <button
                  type="button"
                  title={t('controlsChallengePurpose')}
                  onClick={() => onChallenge(quote)}
                >
                  {t('controlsChallenge')}
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
