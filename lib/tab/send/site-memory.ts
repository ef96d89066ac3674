import { browser } from 'wxt/browser';
import { DAY_MS } from '@/lib/shared/storage/chat-records';
import { watchKey } from '@/lib/shared/storage/watch-key';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { elementOf } from '../element-of';
import { listen, onEnd } from '../lifetime';
import type { Gesture } from './gesture';
import {
  type KeyEffect,
  type Meaning,
  type Meanings,
  maySend,
  meaningFrom,
  nameOf,
  type Press,
  withMeaning,
} from './key-meanings';
import { catchUpMs, measureStateLag } from './state-lag';

/** Ways in which a site has sent a message without its prefix. */
export type Miss = 'slowState' | 'earlyListener';

/** What has been seen of how this site takes a send. */
export interface SiteMemory {
  /** What the gesture was last seen to do on such a draft. The button always sends. */
  meaningOf(gesture: Gesture, words: string): Meaning | undefined;
  maySend(gesture: Gesture): boolean;
  learn(gesture: Gesture, words: string, effect: KeyEffect): void;
  /** The key has broken the line in this draft, at this window size and in such a block, so it is left to the site. */
  breaksLine(gesture: Gesture): boolean;
  noteLineBreak(gesture: Gesture): void;
  forgetLineBreaks(): void;
  has(miss: Miss): boolean;
  note(miss: Miss): void;
  catchUpMs(): number;
}

interface Stored extends Record<string, unknown> {
  misses?: Partial<Record<Miss, number>>;
}

/** The sites change, so a miss is forgotten after a month. */
const MISS_MS = 30 * DAY_MS;

/** An editor may let Enter carry on a list or a code block, and still send from anywhere else. */
const isCaretInBlock = (): boolean => Boolean(elementOf(getSelection()?.focusNode)?.closest('li, pre'));
const keyAtCaret = (key: string): string => (isCaretInBlock() ? `${key} in block` : key);

export function rememberSite(tab: Context): SiteMemory {
  const { site } = tab;
  const storageKey = `keys:${site.id}`;
  const lags = measureStateLag(tab);
  const breakingKeys = new Set<string>();
  let stored: Stored = {};
  let onThisPage: Meanings = {};
  const adopt = (next: unknown): void => {
    stored = { ...(next as Stored) };
  };
  // Without storage all this is simply learnt again.
  browser.storage.local.get(storageKey).then(
    (found) => adopt({ ...(found[storageKey] as Stored), ...stored }),
    () => {},
  );
  onEnd(tab, watchKey(storageKey, adopt));

  function store(next: Stored): void {
    if (JSON.stringify(next) === JSON.stringify(stored) || !tab.isAlive()) return;
    stored = next;
    // Nothing that is seen in a private window goes to disk.
    if (!browser.extension.inIncognitoContext)
      browser.storage.local.set({ [storageKey]: next }).catch(() => {});
  }

  const forgetLineBreaks = (): void => breakingKeys.clear();
  // The editors handle Backspace and Cut without an input event, so an emptied draft is noticed before the next edit.
  for (const type of ['beforeinput', 'paste'] as const) {
    listen(tab, type, () => {
      const composer = breakingKeys.size > 0 && tab.findComposer();
      if (composer && !readDraft(composer.editor, site).trim()) forgetLineBreaks();
    });
  }
  listen(tab, 'resize', forgetLineBreaks);
  tab.chat.onVisit(forgetLineBreaks);

  const known = (): Meanings => ({ ...(stored as Meanings), ...onThisPage });
  const has = (miss: Miss): boolean => Date.now() - (stored.misses?.[miss] ?? 0) < MISS_MS;
  // What a key does in a narrow window, or in a plain field, says nothing about the usual composer.
  const isNarrow = (): boolean => innerWidth < (site.narrowWidth ?? 0);
  function pressOf(key: string, words: string): Press {
    const isField = tab.findComposer()?.editor instanceof HTMLTextAreaElement;
    return { key: isField ? `${key} field` : key, isMultiline: words.includes('\n') };
  }

  return {
    has,
    forgetLineBreaks,
    note: (miss) => store({ ...stored, misses: { ...stored.misses, [miss]: Date.now() } }),
    catchUpMs: () => catchUpMs(lags, has('slowState')),
    breaksLine: (gesture) => gesture.type === 'key' && breakingKeys.has(keyAtCaret(gesture.key)),
    noteLineBreak: (gesture) => void (gesture.type === 'key' && breakingKeys.add(keyAtCaret(gesture.key))),
    meaningOf(gesture, words) {
      if (gesture.type !== 'key') return 'sends';
      return isNarrow() ? undefined : known()[nameOf(pressOf(gesture.key, words))];
    },
    maySend: (gesture) =>
      gesture.type !== 'key' || (!isNarrow() && maySend(known(), pressOf(gesture.key, ''), gesture.key)),
    learn(gesture, words, effect) {
      const learnt = meaningFrom(effect);
      if (!learnt || gesture.type !== 'key' || isNarrow() || isCaretInBlock()) return;
      const press = pressOf(gesture.key, words);
      onThisPage = withMeaning(onThisPage, press, learnt.meaning);
      if (learnt.isKept) store(withMeaning(stored as Meanings, press, learnt.meaning));
    },
  };
}
