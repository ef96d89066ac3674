import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { SITES } from '@/lib/sites/routes';
import { Switch } from '../controls/switch';

interface SiteSwitchesProps {
  settings: Settings;
  onChange(change: Partial<Settings>): void;
}

export function SiteSwitches({ settings, onChange }: SiteSwitchesProps): JSX.Element {
  return (
    <fieldset class="site-switches" aria-label={t('popupSwitches')}>
      {SITES.map(({ id, name }) => (
        <Switch
          key={id}
          label={name}
          checked={settings[`${id}Enabled`]}
          onChange={(isOn) => onChange({ [`${id}Enabled`]: isOn })}
        />
      ))}
    </fieldset>
  );
}
