import type { BootChoice } from '@/lib/protocol/chat-state';
import type { Setup } from '@/lib/protocol/plan';
import { createCell, type Observable } from '@/lib/shared/observable';
import { findProject } from '@/lib/shared/storage/project-defaults';
import { loadSettings, parseSettings, type Settings, watchSettings } from '@/lib/shared/storage/settings';
import { type Power, powerOn, setupFrom, siteChoice } from '@/lib/shared/storage/setup';
import { retry } from '@/lib/shared/wait';
import { projectAt } from '@/lib/sites/projects';
import type { Site } from '@/lib/sites/types';
import { type Lifetime, listen, onEnd } from './lifetime';

export interface Preferences {
  settings: Settings;
  /** For this site, or for the project that the address names. */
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
  const choiceHere = (settings: Settings): BootChoice =>
    findProject(settings, site.id, projectAt(site, location.pathname)?.id)?.boot ??
    siteChoice(settings, site.id);
  const from = (settings: Settings, isLoaded: boolean): Preferences => ({
    settings,
    setup: setupFrom(settings, choiceHere(settings)),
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
  let latest = preferences.get();
  preferences.subscribe((next) => {
    latest = next;
  });
  return {
    subscribe: preferences.subscribe,
    // The address can enter or leave a project with no change of settings. Listeners hear of that as a change of chat.
    get() {
      const { settings, setup, isLoaded } = latest;
      if (choiceHere(settings) !== setup.boot) latest = from(settings, isLoaded);
      return latest;
    },
  };
}
