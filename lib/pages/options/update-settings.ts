import { loadSettings, type Settings, saveSettings } from '@/lib/shared/storage/settings';

export type SettingsChange = Partial<Settings> | ((stored: Settings) => Partial<Settings>);

/**
 * Saves a change, and resolves with the settings as they were before it. A change to a list is worked out from
 * what is stored and under a lock, so that neither a quick second click nor another tab undoes it.
 */
export function updateSettings(change: SettingsChange): Promise<Settings> {
  return navigator.locks.request('settings', async () => {
    const stored = await loadSettings();
    await saveSettings(typeof change === 'function' ? change(stored) : change);
    return stored;
  });
}
