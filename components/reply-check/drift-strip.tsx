import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { countedFindings } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { kindLabel } from '@/lib/shared/kind-label';

export interface CheckedTurn {
  number: number;
  review: ReplyCheck;
  words?: number;
}

interface DriftStripProps {
  turns: CheckedTurn[];
  selected: number;
  onPick(number: number): void;
}

/** What was wrong with a reply, each fault in a word or two. */
function faultsOf(review: ReplyCheck): string[] {
  const kinds = new Set(countedFindings(review).map(({ kind }) => kindLabel(kind)));
  return review.reportFault ? [...kinds, t(`checkTurn_${review.reportFault}`)] : [...kinds];
}

/** Every checked reply, folded behind a count. A radio group, so that it is one tab stop and the arrows walk through the chat. */
export function DriftStrip({ turns, selected, onPick }: DriftStripProps): JSX.Element {
  const name = useId();
  const flagged = turns.filter(({ review }) => faultsOf(review).length > 0).length;
  return (
    <details class="all-replies">
      <summary>{t(flagged > 0 ? 'checkAllFlagged' : 'checkAllClear', turns.length, flagged)}</summary>
      <div class="drift-strip" role="radiogroup" aria-label={t('checkStrip')}>
        {turns.map(({ number, review, words }) => {
          const faults = faultsOf(review).join(', ').toLocaleLowerCase();
          const outcome = faults || t(review.check === 'done' ? 'checkTurnClear' : 'checkTurnUnchecked');
          const label = `${t('checkReply', number)}: ${outcome}`;
          const size = words === undefined ? undefined : t('checkWords', words);
          return (
            <label key={number} data-state={faults ? 'flagged' : undefined} data-words={words}>
              <input
                type="radio"
                name={name}
                aria-label={label}
                aria-description={size}
                checked={number === selected}
                onClick={() => onPick(number)}
              />
              <span>{label}</span> <small>{size}</small>
            </label>
          );
        })}
      </div>
    </details>
  );
}
