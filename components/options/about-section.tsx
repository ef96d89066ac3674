import type { JSX } from 'preact';
import { browser } from 'wxt/browser';
import { type StringKey, t } from '@/lib/shared/i18n';

const LINKS: [StringKey, string][] = [
  ['optionsAboutOriginal', 'https://github.com/pablopovar/publications'],
  ['optionsAboutLicence', 'https://creativecommons.org/licenses/by/4.0/'],
  ['optionsAboutNotices', '/NOTICES.txt'],
];

export function AboutSection(): JSX.Element {
  return (
    <>
      <p>{t('optionsAboutCredit')}</p>
      <div class="row">
        {LINKS.map(([label, href]) => (
          <a key={href} href={href} target="_blank" rel="noreferrer">
            {t(label)}
          </a>
        ))}
      </div>
      <p class="hint">{t('optionsAboutVersion', browser.runtime.getManifest().version)}</p>
    </>
  );
}
