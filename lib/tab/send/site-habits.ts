import { browser } from 'wxt/browser';
import { watchKey } from '@/lib/shared/storage/watch-key';
import type { Context } from '../context';
import { onEnd } from '../lifetime';
import type { Gesture } from './gesture';
import { type Meaning, type Meanings, maySend, nameOf, type Press, withLesson } from './lessons';

/** Ways in which a site has sent a message without its prefix. */
export type Miss = 'slowState' | 'earlyListener';

/** What has been seen of how this site takes a send. */
export interface SiteHabits {
  /** What the gesture was last seen to do on such a draft. The button always sends. */
  meaningOf(gesture: Gesture, words: string): Meaning | undefined;
  maySend(gesture: Gesture): boolean;
  learn(gesture: Gesture, words: string, meaning: Meaning, isKept: boolean): void;
  has(miss: Miss): boolean;
  note(miss: Miss): void;
}

interface Habits extends Record<string, unknown> {
  misses?: Partial<Record<Miss, number>>;
}

/** The sites change, so a miss is forgotten after a month. */
const MISS_MS = 30 * 24 * 3600_000;

export function rememberHabits(tab: Context): SiteHabits {
  const { site } = tab;
  const storageKey = `keys:${site.id}`;
  let stored: Habits = {};
  let onThisPage: Meanings = {};
  // Without storage the habits are simply learnt again.
  browser.storage.local.get(storageKey).then(
    (found) => {
      stored = { ...(found[storageKey] as object), ...stored };
    },
    () => {},
  );
  onEnd(
    tab,
    watchKey(storageKey, (next) => {
      stored = (next ?? {}) as Habits;
    }),
  );

  function store(next: Habits): void {
    if (JSON.stringify(next) === JSON.stringify(stored) || !tab.isAlive()) return;
    stored = next;
    browser.storage.local.set({ [storageKey]: next }).catch(() => {});
  }

  const known = (): Meanings => ({ ...(stored as Meanings), ...onThisPage });
  // What a key does in a narrow window, or in a plain field, says nothing about the usual composer.
  const isNarrow = (): boolean => innerWidth < (site.narrowWidth ?? 0);
  function pressOf(key: string, words: string): Press {
    const isField = tab.findComposer()?.editor instanceof HTMLTextAreaElement;
    return { key: isField ? `${key} field` : key, isMultiline: words.includes('\n') };
  }

  return {
    meaningOf(gesture, words) {
      if (gesture.type !== 'key') return 'sends';
      return isNarrow() ? undefined : known()[nameOf(pressOf(gesture.key, words))];
    },
    maySend: (gesture) =>
      gesture.type !== 'key' || (!isNarrow() && maySend(known(), pressOf(gesture.key, ''), gesture.key)),
    learn(gesture, words, meaning, isKept) {
      if (gesture.type !== 'key' || isNarrow()) return;
      const press = pressOf(gesture.key, words);
      onThisPage = withLesson(onThisPage, press, meaning);
      if (isKept) store(withLesson(stored as Meanings, press, meaning));
    },
    has: (miss) => Date.now() - (stored.misses?.[miss] ?? 0) < MISS_MS,
    note: (miss) => store({ ...stored, misses: { ...stored.misses, [miss]: Date.now() } }),
  };
}
