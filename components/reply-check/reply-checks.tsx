import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import { t } from '@/lib/shared/i18n';
import { sendToTab } from '@/lib/shared/messages/channel';
import type { TabStatus } from '@/lib/shared/messages/chat';
import { showReply } from '@/lib/shared/messages/reply-check';
import { hasState } from '@/lib/shared/status-labels';
import { useSettings } from '../controls/use-settings';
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

function Turns({
  tabId,
  turns,
  latest,
}: {
  tabId: number;
  turns: CheckedTurn[];
  latest: CheckedTurn;
}): JSX.Element {
  const [picked, setPicked] = useState<{ number: number; isGone?: boolean }>();
  const { number, review, words } = turns.find((turn) => turn.number === picked?.number) ?? latest;

  async function pick(next: number): Promise<void> {
    setPicked({ number: next });
    const isShown = await sendToTab(tabId, showReply, next).catch(() => false);
    setPicked((current) => (current?.number === next ? { number: next, isGone: !isShown } : current));
  }

  return (
    <>
      <DriftStrip turns={turns} selected={number} onPick={(next) => void pick(next)} />
      <p class="hint" role="status">
        {number === latest.number ? t('checkLatest') : t('checkReply', number)}
        {picked?.isGone && ` · ${t('checkNotInPage')}`}
        {words !== undefined && ` · ${t('checkWords', words)}`}
      </p>
      <div class="review-cards">
        <FindingsCard review={review} />
        <ReportCard review={review} />
      </div>
    </>
  );
}

/** The chat's drift at a glance, and one reply's findings and report: the latest, until another is picked. */
export function ReplyChecks({ tabId, status }: { tabId: number; status: TabStatus }): JSX.Element | null {
  const heading = useId();
  const settings = useSettings();
  const checks = useChecks(tabId, status.chat);
  if (!checks || !settings || !status.chat) return null;
  const turns = checkedTurns(checks.turns, settings.checkReplies);
  const latest = turns.at(-1);
  const isWatched = status.power === 'on' && hasState(status.chat);
  return (
    <section class="reply-reports" aria-labelledby={heading}>
      <h2 id={heading} class="control-title">
        {t('checkHeading')}
      </h2>
      {checks.failure && (
        <p class="error" role="alert">
          {t('checkFailed', checks.failure)}
        </p>
      )}
      {latest ? (
        // The key resets the selection when a new reply arrives or the chat changes.
        <Turns key={`${status.chat.key} ${latest.number}`} tabId={tabId} turns={turns} latest={latest} />
      ) : (
        <p class="hint">{t(isWatched ? 'checkEmpty' : 'checkNotWatched')}</p>
      )}
    </section>
  );
}
