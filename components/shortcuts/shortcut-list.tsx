import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import { openShortcutSettings } from '@/lib/shared/shortcuts/bound-keys';
import { nameIn, SHORTCUTS } from '@/lib/shared/shortcuts/shortcuts';
import type { Settings } from '@/lib/shared/storage/settings';
import { useAttempt } from '../controls/use-attempt';
import './shortcut-list.css';
import { useBoundKeys } from './use-bound-keys';

/** Every shortcut with the key that is really bound to it, and a way to change the keys. */
export function ShortcutList({ settings }: { settings: Settings }): JSX.Element {
  const keys = useBoundKeys();
  const [attempt, failure] = useAttempt();
  return (
    <div class="stacked">
      <table class="shortcut-list">
        <thead class="visually-hidden">
          <tr>
            <th scope="col">{t('shortcutCommand')}</th>
            <th scope="col">{t('shortcutKey')}</th>
          </tr>
        </thead>
        <tbody>
          {SHORTCUTS.map(({ name, label, effect }) => (
            <tr key={name}>
              <th scope="row">
                {t(label)}
                {effect?.type === 'own' && (
                  <>
                    : <bdi>{nameIn(effect, settings) ?? <i>{t('shortcutEmptySlot')}</i>}</bdi>
                  </>
                )}
              </th>
              <td>{keys && (keys[name] ? <kbd>{keys[name]}</kbd> : t('shortcutUnbound'))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="row">
        <button type="button" onClick={() => attempt(openShortcutSettings)}>
          {t('shortcutChange')}
        </button>
        <p class="hint">{t(import.meta.env.FIREFOX ? 'shortcutHowFirefox' : 'shortcutHowChromium')}</p>
      </div>
      {failure && (
        <p class="error" role="alert">
          {t('controlsFailed', failure)}
        </p>
      )}
    </div>
  );
}
