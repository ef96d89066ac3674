import type { JSX } from 'preact';
import { countCharacters, formatCount } from '@/lib/pages/options/own-text';
import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import { formatPrefix } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { SITES } from '@/lib/sites/routes';
import { DiskTrouble, WorkLine } from '../collected/disk-copy';
import { RestoreButton } from '../collected/restore-button';
import { useDiskWork } from '../collected/use-disk-copy';
import { useSettings } from '../controls/use-settings';
import { SettingSwitch } from '../options/setting-switch';
import { SiteAccess } from '../options/site-access';

export function WelcomePage(): JSX.Element {
  const settings = useSettings();
  const restoring = useDiskWork();
  const size = formatCount(
    countCharacters(settings?.ownProtocol || BUILT_IN_TEXT[settings?.bootSize ?? 'full']),
  );
  return (
    <main class="welcome">
      <header>
        <img src="/icon/96.png" alt="" width="44" height="44" />
        <h1>{t('extensionName')}</h1>
        <p>{t('welcomeLead')}</p>
      </header>
      <SiteAccess />
      <div class="row">
        <p class="hint">{t('diskRestoreOffer')}</p>
        <RestoreButton work={restoring} />
        <WorkLine work={restoring} />
      </div>
      <DiskTrouble />
      <section>
        <h2>{t('welcomeAddedTitle')}</h2>
        <p>
          {t('welcomeAdded')} <a href="/options.html#protocol">{t('welcomeReadText')}</a>
        </p>
        <figure aria-label={t('welcomeSample')}>
          <pre>{formatPrefix({ protocol: t('welcomeSampleProtocol', size), cycle: 1 })}</pre>
          <p>{t('welcomeSampleWords')}</p>
        </figure>
      </section>
      <section>
        <h2>{t('welcomeStoredTitle')}</h2>
        <p>{t('welcomeStored')}</p>
      </section>
      <section>
        <h2>{t('welcomePauseTitle')}</h2>
        <p>{t('welcomePause')}</p>
        {settings && (
          <div class="card">
            <SettingSwitch
              settings={settings}
              flag="paused"
              label={t('optionsPause')}
              note={t('optionsPauseNote')}
            />
          </div>
        )}
      </section>
      <div class="row">
        {SITES.map(({ id, name, host }) => (
          <a key={id} class="open-site" href={`https://${host}/`} rel="noreferrer">
            {t('welcomeOpen', name)}
          </a>
        ))}
        <a href="/options.html">{t('welcomeOptions')}</a>
      </div>
    </main>
  );
}
