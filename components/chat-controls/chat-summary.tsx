import type { ComponentChildren, JSX } from 'preact';
import { type StringKey, t } from '@/lib/shared/i18n';
import { explainPhase, phaseLabel, toneOf } from '@/lib/shared/status-labels';
import type { Controls } from './controls';
import { ProjectRow } from './project-row';

type Choice = [label: string, run: () => void, hint?: string];

function choicesFor(controls: Controls): Choice[] {
  const { site, status, chat, act, changeSettings } = controls;
  const { power } = status;
  if (power === 'paused') return [[t('controlsResume'), () => changeSettings({ paused: false })]];
  if (power === 'site-off') {
    return [[t('controlsTurnOn', site.name), () => changeSettings({ [`${site.id}Enabled`]: true })]];
  }
  if (chat.isHandshaking) return [[t('controlsCancelHandshake'), controls.cancelHandshake]];
  const skip: Choice = [t('actionSkip'), () => act({ type: 'skip' }), t('actionSkipHint')];
  const boot = (label: StringKey): Choice => [t(label), () => act({ type: 'boot' }), t('actionBootHint')];
  switch (chat.phase) {
    case 'ready':
    case 'not-booted':
      return chat.cycles.length > 0 ? [skip] : [skip, boot('actionBoot')];
    case 'rules':
    case 'instructions':
      return [skip, boot('actionBoot')];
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
  const { site, status, chat, settings } = controls;
  return (
    <section class="chat-summary" data-tone={toneOf(status, chat)}>
      <div class="summary-text" role="status">
        <h2>{phaseLabel(status, chat)}</h2>
        <p>{explainPhase(status, chat, site.name, settings)}</p>
      </div>
      {children}
      <div class="summary-foot">
        {choicesFor(controls).map(([label, run, hint], place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the focus stays when one button gives way to the next.
          <button key={place} type="button" title={hint} onClick={run}>
            {label}
          </button>
        ))}
        <span>{chat.isPrivate ? t('controlsPrivate', site.name) : site.name}</span>
      </div>
      <ProjectRow controls={controls} />
    </section>
  );
}
