import { type Browser, browser } from 'wxt/browser';
import { CHAT_KEY_PREFIX } from './chat-records';
import { QUIET_UNTIL } from './watch-key';

type Area = Browser.storage.StorageArea;
export type OnProgress = (fraction: number) => void;

const BATCH = 250;
/** Renewed with each batch, so that watchers soon return if the page is closed in the middle. */
const QUIET_MS = 5000;

/** Without reading the values, where the browser can: Chrome from 130 and Firefox from 143. */
export async function listKeys(area: Area, prefix: string = CHAT_KEY_PREFIX): Promise<string[]> {
  const keys = (await area.getKeys?.()) ?? Object.keys(await area.get(null));
  return keys.filter((key) => key.startsWith(prefix));
}

export async function inBatches(
  keys: string[],
  step: (batch: string[]) => Promise<unknown>,
  onProgress?: OnProgress,
): Promise<void> {
  for (let start = 0; start < keys.length; start += BATCH) {
    onProgress?.(start / keys.length);
    await step(keys.slice(start, start + BATCH));
  }
}

/** Removes every key that begins with `chat:`. Returns how many there were. */
export async function forgetChatRecords(onProgress: OnProgress): Promise<number> {
  const { local, session } = browser.storage;
  const [onDisk, inMemory] = await Promise.all([listKeys(local), listKeys(session)]);
  await session.remove(inMemory);
  async function remove(batch: string[]): Promise<void> {
    // A full disk must not stand in the way of freeing it.
    if (onDisk.length > BATCH) await local.set({ [QUIET_UNTIL]: Date.now() + QUIET_MS }).catch(() => {});
    await local.remove(batch);
  }
  await inBatches(onDisk, remove, onProgress);
  await local.remove(QUIET_UNTIL);
  return onDisk.length + inMemory.length;
}
