import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { SettingSwitch } from './setting-switch';
import { useSave } from './use-save';

const REMINDERS = [
  ['ask', 'repliesAsk'],
  ['on-drift', 'repliesOnDrift'],
  ['always', 'repliesAlways'],
] as const;

export function RepliesSection({ settings }: { settings: Settings }): JSX.Element {
  const [save, failure] = useSave();
  return (
    <div class="card">
      <SettingSwitch
        settings={settings}
        flag="foldReplies"
        label={t('repliesFold')}
        note={t('repliesFoldNote')}
      />
      <SettingSwitch
        settings={settings}
        flag="checkReplies"
        label={t('optionsCheckReplies')}
        note={t('optionsCheckRepliesNote')}
      />
      <div class="select-row">
        <label for="reminders">{t('repliesReminders')}</label>
        <select
          id="reminders"
          value={settings.reminders}
          aria-describedby="reminders-note"
          onChange={(event) => save({ reminders: event.currentTarget.value as Settings['reminders'] })}
        >
          {REMINDERS.map(([value, label]) => (
            <option key={value} value={value}>
              {t(label)}
            </option>
          ))}
        </select>
        <span id="reminders-note" class="hint">
          {t('repliesRemindersNote')}
        </span>
      </div>
      {failure}
    </div>
  );
}
