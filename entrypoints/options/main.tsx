import '@/components/base.css';
import '@/components/options/options.css';
import { render } from 'preact';
import { OptionsPage } from '@/components/options/options-page';
import { t } from '@/lib/shared/i18n';

document.title = t('optionsPageTitle');
render(<OptionsPage />, document.body);
