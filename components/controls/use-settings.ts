import { useEffect, useState } from 'preact/hooks';
import { loadSettings, parseSettings, type Settings, watchSettings } from '@/lib/shared/storage/settings';

/** The stored settings, kept current; undefined until they have loaded. */
export function useSettings(): Settings | undefined {
  const [settings, setSettings] = useState<Settings>();
  useEffect(() => {
    // When storage fails the page still opens, and a change then reports the failure.
    loadSettings().then(setSettings, () => setSettings(parseSettings({})));
    return watchSettings(setSettings);
  }, []);
  return settings;
}
