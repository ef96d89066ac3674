import { readFileSync } from 'node:fs';
import { seedStore } from './collected.ts';
import type { App } from './launch-app.ts';

export const releaseFile = (name: string, version = '0.1'): string =>
  readFileSync(new URL(`../../fixtures/release-${version}/${name}`, import.meta.url), 'utf8');

export const STORED = JSON.parse(releaseFile('storage-local.json'));
export const ROWS = JSON.parse(releaseFile('collected-idb.json')).stores[0].records;
export const SENT: { kind: string; site: string; words: string; text: string }[] = JSON.parse(
  releaseFile('sent-messages.json'),
);

/** Leaves the browser as version 0.1 did. `changes` replace keys of its `storage.local`. */
export async function seedRelease(app: App, changes: object = {}): Promise<void> {
  await seedStore(app, ROWS);
  await app.inExtension((local) => chrome.storage.local.set(local), { ...STORED, ...changes });
}

/** The messages of `sent` at these places, each with a plain reply that acknowledges its cycle. */
export const historyOf = (places: number[], sent = SENT) =>
  places.flatMap((place) => {
    const { text } = sent[place];
    const cycle = text.match(/^Bootloader: Cycle (\d)/m)?.[1];
    return [
      { role: 'user' as const, text },
      {
        role: 'assistant' as const,
        text: `${cycle ? `ACK CYCLE: ${cycle}\nSTANCE: Terse.\n\n` : ''}An answer.`,
      },
    ];
  });
