import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { SITES } from '@/lib/sites/routes';
import { SettingSwitch } from './setting-switch';
import { SiteAccess } from './site-access';

export function SitesSection({ settings }: { settings: Settings }): JSX.Element {
  return (
    <>
      <SiteAccess />
      <div class="card">
        <SettingSwitch
          settings={settings}
          flag="paused"
          label={t('optionsPause')}
          note={t('optionsPauseNote')}
        />
        {SITES.map(({ id, name, host }) => (
          <SettingSwitch key={id} settings={settings} flag={`${id}Enabled`} label={name} note={host} />
        ))}
      </div>
    </>
  );
}
