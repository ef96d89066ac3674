import { browser } from 'wxt/browser';
import { watchKey } from '@/lib/shared/storage/watch-key';
import type { Context } from '../context';
import { onEnd } from '../lifetime';
import type { Gesture, KeyName } from './gesture';

export type Meaning = 'sends' | 'breaks';

export interface KnownKeys {
  /** What the gesture was last seen to do on this site. The button always sends. */
  meaningOf(gesture: Gesture): Meaning | undefined;
  learn(gesture: Gesture, meaning: Meaning): void;
}

export function rememberKeys(tab: Context): KnownKeys {
  const { site } = tab;
  const storageKey = `keys:${site.id}`;
  let known: Partial<Record<KeyName, Meaning>> = {};
  const isNarrow = (): boolean => innerWidth < (site.narrowWidth ?? 0);
  // Without storage the keys are simply learnt again.
  browser.storage.local.get(storageKey).then(
    (stored) => {
      known = { ...(stored[storageKey] as object), ...known };
    },
    () => {},
  );
  onEnd(
    tab,
    watchKey(storageKey, (stored) => {
      known = stored ?? {};
    }),
  );

  return {
    meaningOf(gesture) {
      if (gesture.type !== 'key') return 'sends';
      return isNarrow() ? undefined : known[gesture.key];
    },
    learn(gesture, meaning) {
      // What a key does in a narrow window says nothing about a wide one.
      if (gesture.type !== 'key' || isNarrow() || known[gesture.key] === meaning || !tab.isAlive()) return;
      known = { ...known, [gesture.key]: meaning };
      browser.storage.local.set({ [storageKey]: known }).catch(() => {});
    },
  };
}
