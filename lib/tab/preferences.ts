import type { Setup } from '@/lib/protocol/plan';
import { createCell, type Observable } from '@/lib/shared/observable';
import { loadSettings, parseSettings, type Settings, watchSettings } from '@/lib/shared/storage/settings';
import { type Power, powerOn, setupFrom } from '@/lib/shared/storage/setup';
import { retry } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import { type Lifetime, listen, onEnd } from './lifetime';

export interface Preferences {
  settings: Settings;
  setup: Setup;
  power: Power;
  /** Until then these may be the defaults, and nothing may be added to a message. */
  isLoaded: boolean;
}

export function followPreferences(
  site: Site,
  lifetime: Lifetime,
  onError: () => void,
): Observable<Preferences> {
  const from = (settings: Settings, isLoaded: boolean): Preferences => ({
    settings,
    setup: setupFrom(settings),
    power: powerOn(site.id, settings),
    isLoaded,
  });
  const preferences = createCell(from(parseSettings({}), false));
  const onSettings = (settings: Settings): void =>
    void (lifetime.isAlive() && preferences.set(from(settings, true)));
  const load = (): void => void retry(loadSettings).then(onSettings, onError);

  load();
  listen(lifetime, 'pageshow', ({ persisted }) => persisted && load());
  listen(lifetime, 'focus', () => preferences.get().isLoaded || load());
  onEnd(lifetime, watchSettings(onSettings));
  return preferences;
}
