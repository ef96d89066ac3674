import type { BuiltInText } from '@/lib/protocol/lean';
import type { Setup } from '@/lib/protocol/plan';
import { send } from '@/lib/shared/messages/channel';
import { getBuiltInProtocol } from '@/lib/shared/messages/protocol-text';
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
  let stored: Settings | undefined;
  let builtIn: BuiltInText = { full: '', lean: '', parts: {} };
  function current(): Preferences {
    const settings = stored ?? parseSettings({});
    const setup = setupFrom(settings, builtIn);
    return {
      settings,
      setup,
      power: powerOn(site.id, settings),
      isLoaded: Boolean(stored && setup.protocol),
    };
  }
  const preferences = createCell(current());

  function onSettings(settings: Settings): void {
    stored = settings;
    if (lifetime.isAlive()) preferences.set(current());
  }
  function onText(text: BuiltInText): void {
    builtIn = text;
    if (lifetime.isAlive()) preferences.set(current());
  }
  function load(): void {
    retry(loadSettings).then(onSettings, onError);
    if (!builtIn.full) retry(() => send(getBuiltInProtocol, null)).then(onText, onError);
  }

  load();
  listen(lifetime, 'pageshow', ({ persisted }) => persisted && load());
  listen(lifetime, 'focus', () => preferences.get().isLoaded || load());
  onEnd(lifetime, watchSettings(onSettings));
  return preferences;
}
