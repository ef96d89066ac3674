import type { JSX } from 'preact';
import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { disputedClaims } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { reportExceptions } from './report-exceptions';
import { type ReportRow, reportSections } from './report-rows';

function Field({ row, isDisputed }: { row: ReportRow; isDisputed: boolean }): JSX.Element {
  const state = (isDisputed && 'disputed') || (row.isFault && 'fault') || undefined;
  return (
    <dd data-state={state}>
      <span>{row.label}</span>{' '}
      <span>
        {row.value ? <b>{row.value}</b> : <i>{t('checkValue_unknown')}</i>}
        {isDisputed && ` (${t('checkDisputedMark')})`}
      </span>
    </dd>
  );
}

/** The assistant's report on its own reply: what stands out, and the rest on request. Nothing if none was due or came. */
export function ReportCard({ review }: { review: ReplyCheck }): JSX.Element | null {
  const { report, reportFault } = review;
  if (!report && !reportFault) return null;
  const disputed = disputedClaims(review);
  const exceptions = reportExceptions(review);
  return (
    <div class="report-card">
      {exceptions.length > 0 && (
        <ul class="exceptions">
          {exceptions.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      )}
      {report && (
        <details>
          <summary>{t('checkCard')}</summary>
          <dl>
            {reportSections(report).map(([title, rows]) => (
              <div key={title}>
                <dt>{title}</dt>
                {rows.map((row) => (
                  <Field
                    key={row.label}
                    row={row}
                    isDisputed={row.claim !== undefined && disputed.has(row.claim)}
                  />
                ))}
              </div>
            ))}
          </dl>
        </details>
      )}
    </div>
  );
}
