import type { JSX } from 'preact';
import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { allModes } from '@/lib/shared/storage/setup';
import { Choice } from './choice';
import { SettingSwitch } from './setting-switch';
import { useSave } from './use-save';

const BOOT_STYLES = [
  ['ride-along', 'optionsRideAlong', 'optionsRideAlongNote'],
  ['handshake', 'optionsHandshake', 'optionsHandshakeNote'],
] as const;

export function NewChatsSection({ settings }: { settings: Settings }): JSX.Element {
  const [save, failure] = useSave();
  const modes = allModes(settings);
  return (
    <>
      <fieldset class="choices" aria-label={t('optionsBootStyle')}>
        {BOOT_STYLES.map(([bootStyle, label, note]) => (
          <Choice
            key={bootStyle}
            group="boot-style"
            label={t(label)}
            note={t(note)}
            checked={settings.bootStyle === bootStyle}
            onPick={() => save({ bootStyle })}
          />
        ))}
      </fieldset>
      {failure}
      <div class="card">
        <div class="select-row">
          <label for="default-mode">{t('optionsDefaultMode')}</label>
          <select
            id="default-mode"
            value={modes.includes(settings.defaultMode) ? settings.defaultMode : DEFAULT_MODE}
            aria-describedby="default-mode-note"
            onChange={(event) => save({ defaultMode: event.currentTarget.value })}
          >
            {modes.map((mode) => (
              <option key={mode} value={mode}>
                {mode}
              </option>
            ))}
          </select>
          <span id="default-mode-note" class="hint">
            {t('optionsDefaultModeNote')}
          </span>
        </div>
        <SettingSwitch
          settings={settings}
          flag="defaultOverlay"
          label={t('optionsDefaultOverlay')}
          note={t('optionsDefaultOverlayNote')}
        />
      </div>
    </>
  );
}
