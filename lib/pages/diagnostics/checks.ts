import { t } from '@/lib/shared/i18n';
import type { DryRun, Findings } from '@/lib/shared/messages/diagnostics';
import type { Source } from '@/lib/sites/fallback/guess-composer';

/** One line of the findings as the user reads them. `open`: there is nothing to judge by yet. */
export interface Check {
  name: string;
  state: 'good' | 'limited' | 'bad' | 'open';
  text: string;
}

type Verdict = Omit<Check, 'name'>;

function foundBy(source: Source, layout = ''): Verdict {
  if (source === 'layout') return { state: 'good', text: t('diagnosticsByLayout', layout) };
  return { state: 'good', text: t(source === 'taught' ? 'diagnosticsByTeaching' : 'diagnosticsByStructure') };
}

function judgeSend({ editor, send, layout, isSendDue }: Findings): Verdict {
  if (send) return foundBy(send, layout);
  if (!editor) return { state: 'bad', text: t('diagnosticsNotFound') };
  return isSendDue
    ? { state: 'limited', text: t('diagnosticsSendUnknown') }
    : { state: 'open', text: t('diagnosticsSendHidden') };
}

function judgeTranscript({ transcript, hasMessages }: Findings): Verdict {
  if (transcript?.messages && transcript.replies)
    return foundBy(transcript.layout ? 'layout' : 'structure', transcript.layout);
  return hasMessages
    ? { state: 'limited', text: t('diagnosticsTranscriptUnread') }
    : { state: 'open', text: t('diagnosticsTranscriptEmpty') };
}

function judgeDryRun(dryRun: DryRun | undefined): Verdict {
  if (!dryRun) return { state: 'open', text: t('diagnosticsDryRunOpen') };
  if (!dryRun.isRestored) return { state: 'bad', text: t('diagnosticsDryRunChanged') };
  if (!dryRun.isInserted) return { state: 'bad', text: t('diagnosticsDryRunRefused') };
  if (dryRun.isSendOffered === false) return { state: 'bad', text: t('diagnosticsDryRunDisabled') };
  return { state: 'good', text: t('diagnosticsDryRunPassed', dryRun.characters.toLocaleString(), dryRun.ms) };
}

export function checksOf(findings: Findings): Check[] {
  const { editor, layout, dryRun } = findings;
  const composer: Verdict = editor
    ? foundBy(editor, layout)
    : { state: 'bad', text: t(findings.isAtLimit ? 'diagnosticsAtLimit' : 'diagnosticsNoComposer') };
  return [
    { name: t('diagnosticsComposer'), ...composer },
    { name: t('diagnosticsSend'), ...judgeSend(findings) },
    { name: t('diagnosticsTranscript'), ...judgeTranscript(findings) },
    { name: t('diagnosticsDryRun'), ...judgeDryRun(dryRun) },
  ];
}
