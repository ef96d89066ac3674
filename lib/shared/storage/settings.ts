import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { BOOT_CHOICES } from '@/lib/protocol/chat-state';
import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { watchKey } from './watch-key';

const flag = (initial: boolean) => v.fallback(v.boolean(), initial);
const bootChoice = v.fallback(v.optional(v.picklist(BOOT_CHOICES)), undefined);

/** Each field has its own default, so one bad value never costs the user the others. */
const settingsSchema = v.object({
  paused: flag(false),
  chatgptEnabled: flag(true),
  claudeEnabled: flag(true),
  bootStyle: v.fallback(v.picklist(['ride-along', 'handshake']), 'ride-along'),
  /** How the SIS reaches the assistant, by site. A site with no entry follows `bootSize`. */
  siteBoot: v.fallback(v.record(v.string(), bootChoice), {}),
  bootSize: v.fallback(v.picklist(['full', 'lean']), 'full'),
  defaultMode: v.fallback(v.string(), DEFAULT_MODE),
  defaultOverlay: flag(false),
  /** The user's own protocol text; empty for the built-in one. */
  ownProtocol: v.fallback(v.string(), ''),
  /** The user's own text while the built-in one is in use. */
  keptProtocol: v.fallback(v.string(), ''),
  ownModes: v.fallback(v.array(v.object({ name: v.string(), purpose: v.string(), rules: v.string() })), []),
  ownTemplates: v.fallback(
    v.array(v.object({ name: v.string(), text: v.string(), hasFields: v.optional(flag(false)) })),
    [],
  ),
  /** Projects whose new chats start their own way. `name` is only shown, and may be empty. */
  projects: v.fallback(
    v.array(
      v.object({
        site: v.string(),
        id: v.string(),
        name: v.string(),
        mode: v.string(),
        overlay: v.boolean(),
        skip: v.boolean(),
        boot: v.optional(bootChoice),
      }),
    ),
    [],
  ),
  checkReplies: flag(true),
  foldReplies: flag(true),
  reminders: v.fallback(v.picklist(['ask', 'on-drift', 'always']), 'ask'),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export function parseSettings(stored: unknown): Settings {
  return v.parse(settingsSchema, typeof stored === 'object' && stored ? stored : {});
}

export async function loadSettings(): Promise<Settings> {
  return parseSettings((await browser.storage.local.get('settings')).settings);
}

let lastWrite: Promise<unknown> = Promise.resolve();

/** Merges into what is stored, keeping fields that a later version wrote. */
export function saveSettings(change: Partial<Settings>): Promise<void> {
  const write = async (): Promise<void> => {
    const { settings } = await browser.storage.local.get('settings');
    await browser.storage.local.set({ settings: { ...(settings as object), ...change } });
  };
  // Two quick changes would otherwise both start from the old value.
  const written = lastWrite.then(write, write);
  lastWrite = written;
  return written;
}

/** Calls `listener` on each change. Returns the way to stop. */
export function watchSettings(listener: (settings: Settings) => void): () => void {
  return watchKey('settings', (stored) => listener(parseSettings(stored)));
}
