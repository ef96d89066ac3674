import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import { type BoundKeys, openShortcutSettings } from '@/lib/shared/shortcuts/bound-keys';
import { nameIn, SHORTCUTS, type Shortcut } from '@/lib/shared/shortcuts/shortcuts';
import type { Settings } from '@/lib/shared/storage/settings';
import { useAttempt } from '../controls/use-attempt';
import './shortcut-list.css';
import { useBoundKeys } from './use-bound-keys';

interface ShortcutTableProps {
  shortcuts: Shortcut[];
  keys: BoundKeys;
  settings: Settings;
}

function ShortcutTable({ shortcuts, keys, settings }: ShortcutTableProps): JSX.Element {
  return (
    <table class="shortcut-list">
      <thead class="visually-hidden">
        <tr>
          <th scope="col">{t('shortcutCommand')}</th>
          <th scope="col">{t('shortcutKey')}</th>
        </tr>
      </thead>
      <tbody>
        {shortcuts.map(({ name, label, effect }) => (
          <tr key={name}>
            <th scope="row">
              {t(label)}
              {effect?.type === 'own' && (
                <>
                  : <bdi>{nameIn(effect, settings) ?? <i>{t('shortcutEmptySlot')}</i>}</bdi>
                </>
              )}
            </th>
            <td>{keys[name] ? <kbd>{keys[name]}</kbd> : t('shortcutUnbound')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The shortcuts that have a key, the others on request, and a way to change the keys. */
export function ShortcutList({ settings }: { settings: Settings }): JSX.Element {
  const keys = useBoundKeys();
  const [attempt, failure] = useAttempt();
  const bound = SHORTCUTS.filter(({ name }) => keys?.[name]);
  const unbound = SHORTCUTS.filter(({ name }) => !keys?.[name]);
  return (
    <div class="stacked">
      {keys && bound.length > 0 && <ShortcutTable shortcuts={bound} keys={keys} settings={settings} />}
      {keys && unbound.length > 0 && (
        <details class="unset-shortcuts">
          <summary>{t('shortcutsUnset', unbound.length)}</summary>
          <ShortcutTable shortcuts={unbound} keys={keys} settings={settings} />
        </details>
      )}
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
