import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { saveLiveCheck } from '@/lib/shared/storage/live-check';
import { SITES } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';

async function start(site: Site): Promise<void> {
  await saveLiveCheck({ site: site.id, startedAt: Date.now(), results: {} });
  await browser.tabs.create({ url: `https://${site.host}/` });
}

/** Opens a new chat, in which the live check then says what to do. `site` is that of the tab used last. */
export function LiveCheckRow({ site = SITES[0] as Site }: { site?: Site }): JSX.Element {
  const [chosen, choose] = useState<Site>();
  const [failure, setFailure] = useState('');
  const target = chosen ?? site;
  return (
    <div class="box stacked live-check">
      <p>{t('liveIntro')}</p>
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() => start(target).catch((error) => setFailure(reasonOf(error)))}
        >
          {t('liveStart')}
        </button>
        <select
          aria-label={t('liveSite')}
          value={target.id}
          onChange={(event) => choose(SITES.find(({ id }) => id === event.currentTarget.value))}
        >
          {SITES.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </div>
      {failure && (
        <p class="error" role="alert">
          {failure}
        </p>
      )}
    </div>
  );
}
