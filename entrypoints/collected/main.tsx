import { render } from 'preact';
import '@/components/base.css';
import { CollectedView } from '@/components/collected/collected-view';
import { t } from '@/lib/shared/i18n';

document.title = t('collectedTabTitle');
// The worker opens this page to say so, when a chat tab could not.
const failure = location.hash === '#not-saved' ? { text: t('collectedNotSaved'), isError: true } : undefined;

render(
  <main class="collected-tab">
    <h1>{t('collectedName')}</h1>
    <CollectedView isTab firstMessage={failure} />
  </main>,
  document.body,
);
