import type { JSX } from 'preact';
import type { Settings } from '@/lib/shared/storage/settings';
import { Switch } from '../controls/switch';
import { useSave } from './use-save';

type Flag = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings];

interface SettingSwitchProps {
  settings: Settings;
  flag: Flag;
  label: string;
  note: string;
}

export function SettingSwitch({ settings, flag, label, note }: SettingSwitchProps): JSX.Element {
  const [save, failure] = useSave();
  return (
    <div class="stacked">
      <Switch label={label} checked={settings[flag]} onChange={(isOn) => save({ [flag]: isOn })}>
        {note}
      </Switch>
      {failure}
    </div>
  );
}
