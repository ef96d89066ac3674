import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import { Switch } from '../controls/switch';
import type { Controls } from './controls';

export function ReportSwitch({ controls: { status, chat, act } }: { controls: Controls }): JSX.Element {
  const isOn = status.power === 'on';
  const pending = isOn ? chat.pending.overlay : undefined;
  const state = pending === undefined ? chat.overlay && 'active' : 'pending';
  const change = pending ? 'controlsReportStarts' : 'controlsReportEnds';
  return (
    <div class="report-switch" data-state={state || undefined}>
      <Switch
        label={t('statusReport')}
        checked={pending ?? chat.overlay}
        disabled={!isOn}
        onChange={(on) => act({ type: 'pick-overlay', on })}
      >
        <span>{t(state === 'pending' ? change : 'controlsReportPurpose')}</span>{' '}
        {state && (
          <span class="state-tag" data-state={state}>
            {t(state === 'pending' ? 'controlsPending' : 'controlsActive')}
          </span>
        )}
      </Switch>
    </div>
  );
}
