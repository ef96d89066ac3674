import type { JSX } from 'preact';
import type { ReplyCheck } from '@/lib/protocol/reply-check/check-reply';
import { disputedClaims } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { type ReportRow, reportSections } from './report-rows';

function Field({ row, isDisputed }: { row: ReportRow; isDisputed: boolean }): JSX.Element {
  const state = (isDisputed && 'disputed') || (row.isFault && 'fault') || undefined;
  return (
    <dd data-state={state}>
      <span>{row.label}</span> {row.value ? <b>{row.value}</b> : <i>{t('checkValue_unknown')}</i>}
      {isDisputed && (
        <b role="img" aria-label={t('checkDisputedMark')}>
          {' ≠'}
        </b>
      )}
    </dd>
  );
}

/** The model's report on its own reply. Renders nothing if no report was due and none came. */
export function ReportCard({ review }: { review: ReplyCheck }): JSX.Element | null {
  const { report, reportFault } = review;
  if (!report && !reportFault) return null;
  const disputed = disputedClaims(review);
  return (
    <div class="box stacked report-card">
      <h3>{t('checkCard')}</h3>
      {reportFault && <p class="warning">{t(`checkFault_${reportFault}`)}</p>}
      {disputed.size > 0 && <p class="warning">{t('checkDisputed')}</p>}
      {report && (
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
      )}
    </div>
  );
}
