import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import { t } from '@/lib/shared/i18n';
import { sendToTab } from '@/lib/shared/messages/channel';
import { showReply } from '@/lib/shared/messages/reply-check';
import { hasState } from '@/lib/shared/status-labels';
import type { Controls } from '../chat-controls/controls';
import { type CheckedTurn, DriftStrip } from './drift-strip';
import { FindingsCard } from './findings-card';
import { ReportCard } from './report-card';
import { useChecks } from './use-checks';
import './reply-check.css';

/** With the check off, findings from before are hidden too. */
function checkedTurns(turns: Turn[], isChecked: boolean): CheckedTurn[] {
  return turns.flatMap(({ number, review, words }) =>
    review
      ? { number, words, review: isChecked ? review : { ...review, check: 'off' as const, findings: [] } }
      : [],
  );
}

interface TurnsProps {
  tabId: number;
  turns: CheckedTurn[];
  latest: CheckedTurn;
  onChallenge(quote: string): void;
}

function Turns({ tabId, turns, latest, onChallenge }: TurnsProps): JSX.Element {
  const [picked, setPicked] = useState<{ number: number; isGone?: boolean }>();
  const { number, review, words } = turns.find((turn) => turn.number === picked?.number) ?? latest;

  async function pick(next: number): Promise<void> {
    setPicked({ number: next });
    const isShown = await sendToTab(tabId, showReply, next).catch(() => false);
    setPicked((current) => (current?.number === next ? { number: next, isGone: !isShown } : current));
  }

  return (
    <>
      <p class="hint" role="status">
        {number === latest.number ? t('checkLatest') : t('checkReply', number)}
        {picked?.isGone && ` · ${t('checkNotInPage')}`}
        {words !== undefined && ` · ${t('checkWords', words)}`}
      </p>
      <div class="review-cards">
        <FindingsCard review={review} onChallenge={onChallenge} />
        <ReportCard review={review} />
      </div>
      {turns.length > 1 && <DriftStrip turns={turns} selected={number} onPick={(next) => void pick(next)} />}
    </>
  );
}

/** What stands out in one reply: the latest, until another is picked from the list of all. */
export function ReplyChecks({ tabId, controls }: { tabId: number; controls: Controls }): JSX.Element {
  const { status, chat, settings, actOnDraft } = controls;
  const heading = useId();
  const checks = useChecks(tabId, chat);
  const turns = checkedTurns(checks?.turns ?? [], settings.checkReplies);
  const latest = turns.at(-1);
  const isWatched = status.power === 'on' && hasState(chat);
  return (
    <section class="reply-reports" aria-labelledby={heading}>
      <h2 id={heading} class="control-title">
        {t('checkHeading')}
      </h2>
      {checks?.failure && (
        <p class="error" role="alert">
          {t('checkFailed', checks.failure)}
        </p>
      )}
      {latest ? (
        // The key resets the selection when a new reply arrives or the chat changes.
        <Turns
          key={`${chat.key} ${latest.number}`}
          tabId={tabId}
          turns={turns}
          latest={latest}
          onChallenge={(quote) => actOnDraft({ type: 'challenge', quote })}
        />
      ) : (
        <p class="hint">{t(isWatched ? 'checkEmpty' : 'checkNotWatched')}</p>
      )}
    </section>
  );
}
