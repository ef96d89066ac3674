import type { CycleStatus } from '@/lib/protocol/chat-status';
import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { t } from './i18n';
import type { ChatStatus, TabStatus } from './messages/chat';

const PHASES = {
  ready: 'phaseReady',
  'not-booted': 'phaseNotBooted',
  'left-alone': 'phaseLeftAlone',
  skipped: 'phaseSkipped',
  booted: 'phaseBooted',
  partial: 'phasePartial',
  declined: 'phaseDeclined',
} as const;

const CYCLES = { sent: 'cycleSent', acknowledged: 'cycleAcknowledged', missing: 'cycleMissing' } as const;

/** The boot phase in a few words. Until the last cycle is acknowledged, that is the last cycle's own state. */
export function phaseLabel({ power }: TabStatus, { phase, cycles }: ChatStatus): string {
  if (power !== 'on') return t(power === 'paused' ? 'powerPaused' : 'powerSiteOff');
  const last = cycles.findLast(({ state }) => state !== 'pending');
  if (last && (phase === 'booting' || (phase === 'booted' && last.state !== 'acknowledged'))) {
    return t(CYCLES[last.state as Exclude<CycleStatus['state'], 'pending'>], last.cycle);
  }
  return t(PHASES[phase as keyof typeof PHASES]);
}

export type Tone = 'on' | 'due' | 'warn' | 'off';

export function toneOf({ power }: TabStatus, { phase, cycles }: ChatStatus): Tone {
  if (power !== 'on' || phase === 'skipped' || phase === 'left-alone') return 'off';
  const last = cycles.findLast(({ state }) => state !== 'pending');
  if (['not-booted', 'partial', 'declined'].includes(phase) || last?.state === 'missing') return 'warn';
  return phase === 'ready' ? 'due' : 'on';
}

export function pendingLabels({ pending }: ChatStatus): string[] {
  return [
    pending.mode,
    pending.overlay !== undefined && t(pending.overlay ? 'statusReport' : 'statusReportExit'),
    pending.reminder && t('statusReminder'),
  ].flatMap((name) => (name ? [t('statusPending', name)] : []));
}

/** Whether the chat has been told anything, so that its mode is worth showing. */
export function hasState({ phase, mode, overlay }: ChatStatus): boolean {
  return phase === 'booting' || phase === 'booted' || phase === 'partial' || mode !== DEFAULT_MODE || overlay;
}
