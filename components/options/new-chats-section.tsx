import type { JSX } from 'preact';
import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { allModes } from '@/lib/shared/storage/setup';
import { purposeOf } from '../chat-controls/mode-picker';
import { BootChoices } from './boot-choices';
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
  const defaultMode = modes.includes(settings.defaultMode) ? settings.defaultMode : DEFAULT_MODE;
  const purpose = purposeOf(defaultMode, settings);
  return (
    <>
      <BootChoices settings={settings} />
      <p class="intro">{t('optionsBootStyleIntro')}</p>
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
            value={defaultMode}
            aria-describedby="default-mode-note"
            onChange={(event) => save({ defaultMode: event.currentTarget.value })}
          >
            {modes.map((mode) => (
              <option key={mode} value={mode} title={purposeOf(mode, settings)}>
                {mode}
              </option>
            ))}
          </select>
          <span id="default-mode-note" class="hint">
            {t('optionsDefaultModeNote')} {purpose && <i>{purpose}</i>}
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
