import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';

/** One question answered twice. We wrote both answers, and the page says so. */
export function ExampleAnswers(): JSX.Element {
  return (
    <section class="example">
      <h2>{t('welcomeExampleTitle')}</h2>
      <p>{t('welcomeExampleNote')}</p>
      <blockquote>{t('welcomeExampleQuestion')}</blockquote>
      <figure>
        <figcaption>{t('welcomeBeforeTitle')}</figcaption>
        {t('welcomeBefore')}
      </figure>
      <figure class="with-sis">
        <figcaption>{t('welcomeAfterTitle')}</figcaption>
        {t('welcomeAfter')}
      </figure>
    </section>
  );
}
