import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { disputedClaims } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';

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

/** Each state has a sign of its own, so that none is told by colour alone. */
function describe(review: ReplyCheck): { state: string; sign: string; words: string } {
  const count = review.findings.length + (review.reportFault ? 1 : 0);
  if (disputedClaims(review).size > 0) {
    return { state: 'disputed', sign: `${count}≠`, words: t('checkTurnDisputed', count) };
  }
  if (count > 0) return { state: 'flagged', sign: String(count), words: t('checkTurnFlagged', count) };
  if (review.check === 'done') return { state: 'clear', sign: '·', words: t('checkTurnClear') };
  return { state: 'unchecked', sign: '?', words: t('checkTurnUnchecked') };
}

/** A radio group, so that it is one tab stop and the arrow keys walk through the chat. */
export function DriftStrip({ turns, selected, onPick }: DriftStripProps): JSX.Element {
  const name = useId();
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    strip.current?.scrollTo({ left: strip.current.scrollWidth });
  }, []);
  return (
    <div ref={strip} class="drift-strip" role="radiogroup" aria-label={t('checkStrip')}>
      {turns.map(({ number, review, words: length }) => {
        const { state, sign, words } = describe(review);
        const label = `${t('checkReply', number)}: ${words}`;
        const size = length === undefined ? undefined : t('checkWords', length);
        return (
          <label
            key={number}
            data-state={state}
            data-words={length}
            title={size ? `${label}. ${size}` : label}
          >
            <input
              type="radio"
              name={name}
              aria-label={label}
              aria-description={size}
              checked={number === selected}
              onClick={() => onPick(number)}
            />
            <span aria-hidden="true">{sign}</span>
          </label>
        );
      })}
    </div>
  );
}
