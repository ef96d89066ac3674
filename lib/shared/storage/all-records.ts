import { type Browser, browser } from 'wxt/browser';
import { CHAT_KEY_PREFIX } from './chat-records';

type Area = Browser.storage.StorageArea;
export type OnProgress = (fraction: number) => void;

const BATCH = 250;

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
  await inBatches(onDisk, (batch) => local.remove(batch), onProgress);
  return onDisk.length + inMemory.length;
}
