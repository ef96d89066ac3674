import type { JSX } from 'preact';
import { firstPrefix } from '@/lib/pages/options/first-prefix';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { siteChoice } from '@/lib/shared/storage/setup';
import { SITES } from '@/lib/sites/routes';
import { TextView } from './text-view';

/** What a new chat's first message carries: once if the sites agree, and otherwise for each. */
export function FirstMessageViews({ settings }: { settings: Settings }): JSX.Element {
  const all = SITES.map((site) => ({ site, ...firstPrefix(settings, siteChoice(settings, site.id)) }));
  const isSame = all.every(({ text }) => text === all[0]?.text);
  return (
    <>
      {all.slice(0, isSame ? 1 : undefined).map(({ site, text, isHandshake }) => {
        const sent = isHandshake ? 'optionsSentAlone' : 'optionsSentInFront';
        const what = t(text ? sent : 'optionsSentNothing');
        const label = isSame ? what : `${site.name}: ${what}`;
        return text ? (
          <TextView key={site.id} label={label} text={text} rows={isSame ? 12 : 7} />
        ) : (
          <p key={site.id} class="nothing-yet">
            {label}
          </p>
        );
      })}
    </>
  );
}
