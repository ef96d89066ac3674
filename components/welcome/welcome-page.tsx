import type { JSX } from 'preact';
import { type StringKey, t } from '@/lib/shared/i18n';
import { SITES } from '@/lib/sites/routes';
import { DiskTrouble, WorkLine } from '../collected/disk-copy';
import { RestoreButton } from '../collected/restore-button';
import { useDiskWork } from '../collected/use-disk-copy';
import { useSettings } from '../controls/use-settings';
import { BootChoices } from '../options/boot-choices';
import { SettingSwitch } from '../options/setting-switch';
import { SiteAccess } from '../options/site-access';
import { ExampleAnswers } from './example-answers';

const HOW_TO: [title: StringKey, text: StringKey][] = [
  ['welcomeModeTitle', 'welcomeMode'],
  ['welcomeCollectTitle', 'welcomeCollect'],
];

export function WelcomePage(): JSX.Element {
  const settings = useSettings();
  const restoring = useDiskWork();
  return (
    <main class="welcome">
      <header>
        <img src="/icon/96.png" alt="" width="44" height="44" />
        <h1>{t('extensionName')}</h1>
        <p>{t('welcomeLead')}</p>
        <div class="row">
          {SITES.map(({ id, name, host }) => (
            <a key={id} class="open-site" href={`https://${host}/`} target="_blank" rel="noreferrer">
              {t('welcomeOpen', name)}
            </a>
          ))}
        </div>
      </header>
      <SiteAccess />
      <div class="welcome-column">
        <ExampleAnswers />
        {HOW_TO.map(([title, text]) => (
          <section key={title}>
            <h2>{t(title)}</h2>
            <p>{t(text)}</p>
          </section>
        ))}
      </div>
      <div class="welcome-column">
        <section class="stacked">
          <div>
            <h2>{t('welcomeAddedTitle')}</h2>
            <p>
              {t('welcomeAdded')} <a href="/options.html#protocol">{t('welcomeReadText')}</a>
            </p>
          </div>
          {settings && <BootChoices settings={settings} />}
        </section>
      </div>
      <section>
        <h2>{t('welcomeStoredTitle')}</h2>
        <p>{t('welcomeStored')}</p>
      </section>
      <div class="stacked">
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
        <div class="row">
          <p class="hint">{t('diskRestoreOffer')}</p>
          <RestoreButton work={restoring} />
          <WorkLine work={restoring} />
          <a href="/options.html">{t('welcomeOptions')}</a>
        </div>
        <DiskTrouble />
      </div>
    </main>
  );
}
