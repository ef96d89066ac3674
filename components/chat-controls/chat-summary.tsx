import type { ComponentChildren, JSX } from 'preact';
import type { BootPhase } from '@/lib/protocol/plan';
import { type StringKey, t } from '@/lib/shared/i18n';
import { phaseLabel, toneOf } from '@/lib/shared/status-labels';
import type { Controls } from './controls';
import { ProjectRow } from './project-row';

const EXPLANATIONS: Record<BootPhase, StringKey> = {
  ready: 'progressReady',
  'not-booted': 'progressNotBooted',
  'left-alone': 'progressLeftAlone',
  skipped: 'progressSkipped',
  booting: 'progressBooting',
  booted: 'progressBooted',
  partial: 'progressPartialReason',
  declined: 'progressDeclinedReason',
};

function explain({ site, status: { power }, chat, settings }: Controls): string {
  if (power !== 'on') return t(power === 'paused' ? 'progressPaused' : 'progressSiteOff', site.name);
  if (chat.isHandshaking) return t('progressHandshaking');
  if (chat.phase === 'ready' && settings.bootStyle === 'handshake') return t('progressReadyHandshake');
  return t(EXPLANATIONS[chat.phase], chat.cycles.find(({ state }) => state === 'pending')?.cycle ?? '');
}

type Choice = [label: string, run: () => void];

function choicesFor(controls: Controls): Choice[] {
  const { site, status, chat, act, changeSettings } = controls;
  const { power } = status;
  if (power === 'paused') return [[t('controlsResume'), () => changeSettings({ paused: false })]];
  if (power === 'site-off') {
    return [[t('controlsTurnOn', site.name), () => changeSettings({ [`${site.id}Enabled`]: true })]];
  }
  if (chat.isHandshaking) return [[t('controlsCancelHandshake'), controls.cancelHandshake]];
  const skip: Choice = [t('actionSkip'), () => act({ type: 'skip' })];
  const boot = (label: StringKey): Choice => [t(label), () => act({ type: 'boot' })];
  switch (chat.phase) {
    case 'ready':
    case 'not-booted':
      return [skip];
    case 'left-alone':
    case 'skipped':
      return [boot('actionBoot')];
    case 'booting':
      return [skip, boot('actionBootAgain')];
    case 'booted':
    case 'partial':
    case 'declined':
      return [boot('actionBootAgain')];
  }
}

interface ChatSummaryProps {
  controls: Controls;
  /** Shown between the explanation and the buttons. */
  children?: ComponentChildren;
}

/** Where the boot stands, what happens next, and the buttons that change it. */
export function ChatSummaryCard({ controls, children }: ChatSummaryProps): JSX.Element {
  const { site, status, chat } = controls;
  return (
    <section class="chat-summary" data-tone={toneOf(status, chat)}>
      <div class="summary-text" role="status">
        <h2>{phaseLabel(status, chat)}</h2>
        <p>{explain(controls)}</p>
      </div>
      {children}
      <div class="summary-foot">
        {choicesFor(controls).map(([label, run], place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the focus stays when one button gives way to the next.
          <button key={place} type="button" onClick={run}>
            {label}
          </button>
        ))}
        <span>{chat.isPrivate ? t('controlsPrivate', site.name) : site.name}</span>
      </div>
      <ProjectRow controls={controls} />
    </section>
  );
}
