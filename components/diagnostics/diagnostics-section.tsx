import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';
import { SITES } from '@/lib/sites/routes';
import { LiveCheckRow } from './live-check-row';
import './diagnostics.css';
import { TabFindings } from './tab-findings';
import { TaughtLayoutRow } from './taught-layout-row';
import { useChatTabs } from './use-chat-tabs';

export function DiagnosticsSection(): JSX.Element | null {
  const tabs = useChatTabs();
  // When opened from a failure notice, the address names the tab that failed.
  const [chosenId, choose] = useState(() => Number(new URLSearchParams(location.search).get('tab')));
  if (!tabs) return null;
  const tab = tabs.find(({ id }) => id === chosenId) ?? tabs[0];
  return (
    <div class="stacked diagnostics">
      <LiveCheckRow site={tab?.site} />
      {tab ? (
        <>
          <label class="diagnostics-tab">
            {t('diagnosticsTab')}
            <select value={tab.id} onChange={(event) => choose(Number(event.currentTarget.value))}>
              {tabs.map(({ id, site, title }) => (
                <option key={id} value={id}>
                  {title.includes(site.name) ? title : `${site.name}: ${title}`}
                </option>
              ))}
            </select>
          </label>
          <TabFindings key={tab.id} tab={tab} onUse={() => choose(tab.id)} />
        </>
      ) : (
        <p class="box">{t('diagnosticsNoTabs')}</p>
      )}
      {SITES.map((site) => (
        <TaughtLayoutRow key={site.id} site={site} />
      ))}
    </div>
  );
}
