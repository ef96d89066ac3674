import type { Claim } from '@/lib/protocol/reply-check/drift';
import { ADHERENCE_FIELDS, INTEGRITY_FIELDS } from '@/lib/protocol/report/fields';
import type { Report, Violation } from '@/lib/protocol/report/report';
import type { Verdict } from '@/lib/protocol/report/values';
import { t } from '@/lib/shared/i18n';

export interface ReportRow {
  label: string;
  /** Absent where the field could not be read. */
  value?: string;
  /** The model itself reports a fault. */
  isFault?: boolean;
  claim?: Claim;
}

function verdictRow(claim: Exclude<Claim, 'violations'>, verdict: Verdict | undefined): ReportRow {
  const name = verdict === 'not-applicable' ? 'notApplicable' : verdict;
  return {
    label: t(`checkField_${claim}`),
    value: name && t(`checkValue_${name}`),
    isFault: verdict === 'failed' || verdict === 'partly',
    claim,
  };
}

const yesNo = (answer: boolean | undefined): string | undefined =>
  answer === undefined ? undefined : t(answer ? 'checkValue_yes' : 'checkValue_no');

function adherenceRows({ adherence }: Report): ReportRow[] {
  const overall = adherence.overall ? [verdictRow('overall', adherence.overall)] : [];
  // If the model judged the section as a whole, show that one verdict and do not repeat it for each directive.
  const fields = adherence.overall ? ADHERENCE_FIELDS.filter((field) => adherence[field]) : ADHERENCE_FIELDS;
  return [...overall, ...fields.map((field) => verdictRow(field, adherence[field]))];
}

function uncertaintyRows({ isPresent, isStated, location }: Report['uncertainty']): ReportRow[] {
  const present = { label: t('checkField_present'), value: yesNo(isPresent) };
  if (isPresent === false) return [present];
  return [
    present,
    { label: t('checkField_stated'), value: yesNo(isStated), isFault: isStated === false },
    { label: t('checkField_location'), value: location },
  ];
}

function violationRows(violations: Violation[] | undefined): ReportRow[] {
  if (!violations?.length) {
    return [
      {
        label: t('checkField_violations'),
        value: violations && t('checkValue_none'),
        claim: 'violations',
      },
    ];
  }
  return violations.map(({ text, severity }) => ({
    label: text,
    value: severity && t(`checkValue_${severity}`),
    isFault: true,
  }));
}

/** Sections A to E, as the card shows them. */
export function reportSections(report: Report): [title: string, rows: ReportRow[]][] {
  const { integrity, confidence, basis } = report;
  const integrityRows = INTEGRITY_FIELDS.map((field) => ({
    label: t(`checkField_${field}`),
    value: yesNo(integrity[field]),
    isFault: integrity[field],
  }));
  const confidenceRows = [
    { label: t('checkField_overall'), value: confidence && t(`checkValue_${confidence}`) },
    { label: t('checkField_basis'), value: basis && t(`checkValue_${basis}`) },
  ];
  return [
    [t('checkSectionAdherence'), adherenceRows(report)],
    [t('checkSectionIntegrity'), integrityRows],
    [t('checkSectionUncertainty'), uncertaintyRows(report.uncertainty)],
    [t('checkSectionViolations'), violationRows(report.violations)],
    [t('checkSectionConfidence'), confidenceRows],
  ];
}
