import type { CycleStatus } from '@/lib/protocol/chat-status';
import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { type BootPhase, isRunning } from '@/lib/protocol/plan';
import { type StringKey, t } from './i18n';
import type { ChatStatus, TabStatus } from './messages/chat';
import type { Settings } from './storage/settings';

const PHASES = {
  ready: 'phaseReady',
  'not-booted': 'phaseNotBooted',
  'left-alone': 'phaseLeftAlone',
  skipped: 'phaseSkipped',
  booted: 'phaseBooted',
  partial: 'phasePartial',
  declined: 'phaseDeclined',
  rules: 'phaseRules',
  instructions: 'phaseInstructions',
} as const;

const EXPLANATIONS: Record<BootPhase, StringKey> = {
  ready: 'progressReady',
  'not-booted': 'progressNotBooted',
  'left-alone': 'progressLeftAlone',
  skipped: 'progressSkipped',
  booting: 'progressBooting',
  booted: 'progressBooted',
  partial: 'progressPartialReason',
  declined: 'progressDeclinedReason',
  rules: 'progressRules',
  instructions: 'progressInstructions',
};

const CYCLES = { sent: 'cycleSent', acknowledged: 'cycleAcknowledged', missing: 'cycleMissing' } as const;

/** The boot phase in a few words. Until the last cycle is acknowledged, that is the last cycle's own state. */
export function phaseLabel({ power }: TabStatus, { phase, cycles }: ChatStatus): string {
  if (power !== 'on') return t(power === 'paused' ? 'powerPaused' : 'powerSiteOff');
  const last = cycles.findLast(({ state }) => state !== 'pending');
  if (last && (phase === 'booting' || (phase === 'booted' && last.state !== 'acknowledged'))) {
    return t(CYCLES[last.state as Exclude<CycleStatus['state'], 'pending'>], last.cycle);
  }
  return t(
    phase === 'ready' && cycles.length === 0 ? 'phaseRulesReady' : PHASES[phase as keyof typeof PHASES],
  );
}

/** What `phaseLabel` means, and what happens next, for someone who has not met the protocol's words. */
export function explainPhase(
  { power, site }: TabStatus,
  { phase, cycles, isHandshaking, project }: ChatStatus,
  siteName: string,
  { bootStyle }: Settings,
): string {
  if (power !== 'on') return t(power === 'paused' ? 'progressPaused' : 'progressSiteOff', siteName);
  if (isHandshaking) return t('progressHandshaking');
  if (phase === 'ready' && cycles.length === 0) return t('progressRulesReady');
  if (phase === 'ready' && bootStyle === 'handshake') return t('progressReadyHandshake');
  if (phase === 'instructions' && project && site === 'chatgpt') return t('progressInstructionsProject');
  const next = cycles.find(({ state }) => state === 'pending')?.cycle;
  const isAckMissing = cycles.findLast(({ state }) => state !== 'pending')?.state === 'missing';
  const text = t(EXPLANATIONS[phase], phase === 'booting' ? (next ?? '') : siteName);
  return isAckMissing && /^boot/.test(phase) ? `${t('progressNoAck')} ${text}` : text;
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

/** Whether the chat is under the SIS or has had a command, so that its mode is worth showing. */
export function hasState({ phase, mode, overlay }: ChatStatus): boolean {
  return isRunning(phase) || phase === 'booting' || phase === 'partial' || mode !== DEFAULT_MODE || overlay;
}
