import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import type { ChatPage } from './chat-page.ts';
import type { App } from './launch-app.ts';
import { isFirefox } from './launch-browser.ts';
import { until } from './until.ts';
import { useApp } from './use-app.ts';

export interface Neighbour {
  /** Whether its script runs before ours or after. */
  order: 'before' | 'after';
  kind:
    | `${'' | 'clicking ' | 'thorough ' | 'quiet '}swapper`
    | `${'' | 'front ' | 'key ' | 'thorough ' | 'passing '}injector`
    | 'picker';
  on: 'window' | 'document' | 'editor';
}

/** What an injector adds. */
export const INJECTED = 'Answer briefly.';

/** Chromium runs scripts in the order of the extensions' ids, and an id is a hash of the manifest's key. */
function keyWithHash(opening: string): string {
  for (let count = 0; ; count++) {
    const key = Buffer.from(`neighbour ${count}`);
    if (createHash('sha256').update(key).digest('hex').startsWith(opening)) return key.toString('base64');
  }
}

function writeNeighbour(root: string, name: Neighbour['order'], copy = 0): string {
  const folder = join(root, `${name}-${copy}`);
  const matches = ['https://chatgpt.com/*', 'https://claude.ai/*'];
  const manifest = {
    manifest_version: isFirefox ? 2 : 3,
    name,
    version: '1',
    ...(isFirefox
      ? { browser_specific_settings: { gecko: { id: `${name}-${copy}@neighbour.example` } } }
      : { key: keyWithHash(name === 'before' ? '0000' : 'ffff') }),
    content_scripts: [{ matches, js: ['neighbour.js'], run_at: 'document_start' }],
  };
  mkdirSync(folder);
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  copyFileSync(new URL('../neighbours/neighbour.js', import.meta.url), join(folder, 'neighbour.js'));
  return folder;
}

/** As `useApp`, with a second extension installed on either side of ours. Both rest until `setNeighbour`. */
export function useAppWithNeighbours(): App {
  const app = useApp({ installLater: true });
  let root: string;
  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), 'neighbours-'));
    // Firefox keeps to no order that we can choose, so there it takes several copies for one to come first.
    for (let copy = 0; copy < (isFirefox ? 8 : 1); copy++)
      await app.browser.installExtension(writeNeighbour(root, 'before', copy));
    const { length } = await app.browser.pages();
    await app.install();
    await until('the first-run tab', async () => (await app.browser.pages()).length > length);
    await app.browser.installExtension(writeNeighbour(root, 'after'));
    await app.reset();
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return app;
}

/** Reloads the page with that neighbour at work, or with none. */
export async function setNeighbour(chat: ChatPage, neighbour?: Neighbour): Promise<void> {
  const chosen = JSON.stringify(neighbour ? { [neighbour.order]: neighbour } : {});
  await chat.page.evaluate((value) => localStorage.setItem('neighbour', value), chosen);
  await chat.reload();
  await expect.poll(() => chat.chipText()).toContain('SIS');
}
