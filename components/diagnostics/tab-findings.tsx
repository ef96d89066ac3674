import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { checksOf } from '@/lib/pages/diagnostics/checks';
import { formatReport } from '@/lib/pages/diagnostics/report';
import { t } from '@/lib/shared/i18n';
import type { DiagnosticTask } from '@/lib/shared/messages/diagnostics';
import { followLiveCheck, type LiveCheck, nextLiveStep } from '@/lib/shared/storage/live-check';
import type { ChatTab } from './use-chat-tabs';
import { useFindings } from './use-findings';

const SIGNS = { good: '✓', limited: '!', bad: '✕', open: '–' };

interface TabFindingsProps {
  tab: ChatTab;
  /** Called when the user acts on this tab, so that it stays the selected one. */
  onUse(): void;
}

export function TabFindings({ tab, onUse }: TabFindingsProps): JSX.Element {
  const { findings, error, isBusy, run } = useFindings(tab);
  const [copied, setCopied] = useState('');
  const [check, setCheck] = useState<LiveCheck>();
  useEffect(() => followLiveCheck(setCheck), []);
  const report = findings && formatReport(findings, check?.site === findings.site ? check : undefined);
  const isCheckDone = check !== undefined && !nextLiveStep(check);

  const hasAnswer = Boolean(findings ?? error);
  useEffect(() => {
    // The page scrolled to this section while it was still empty.
    if (hasAnswer && location.hash === '#diagnostics')
      document.querySelector(location.hash)?.scrollIntoView();
  }, [hasAnswer]);

  // Not `disabled`, which would drop the keyboard's focus while a task runs.
  const action = (task: DiagnosticTask): JSX.IntrinsicElements['button'] => ({
    'aria-disabled': isBusy,
    onClick() {
      if (isBusy) return;
      onUse();
      setCopied('');
      void run(task);
    },
  });
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(report ?? '').then(
      () => setCopied(t('diagnosticsCopied')),
      () => setCopied(t('diagnosticsCopyFailed')),
    );

  return (
    <>
      <div aria-live="polite">
        {findings && !findings.route && <p class="box">{t('diagnosticsNotAChat')}</p>}
        {findings?.route && (
          <dl class="box diagnostics-checks">
            {checksOf(findings).map(({ name, state, text }) => (
              <div key={name} data-state={state}>
                <dt>
                  <span aria-hidden="true">{SIGNS[state]}</span>
                  {name}
                </dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
        )}
      </div>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      <div class="row">
        {findings?.route && (
          <>
            <button type="button" {...action('dry-run')}>
              {t('diagnosticsDryRun')}
            </button>
            <button type="button" {...action('teach')}>
              {t('diagnosticsTeach')}
            </button>
          </>
        )}
        <button type="button" {...action('look')}>
          {t('diagnosticsLook')}
        </button>
        {report && (
          <button type="button" class={isCheckDone ? 'primary' : undefined} onClick={copy}>
            {t('diagnosticsCopy')}
          </button>
        )}
        <span class="hint" role="status">
          {isBusy ? t('diagnosticsWaiting') : copied}
        </span>
      </div>
      {report && (
        <details class="diagnostics-report" open={isCheckDone || undefined}>
          <summary>{t('diagnosticsShowReport')}</summary>
          <p class="hint">{t('diagnosticsReportNote')}</p>
          <textarea readOnly rows={14} wrap="off" aria-label={t('diagnosticsReport')} value={report} />
        </details>
      )}
    </>
  );
}
