import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { buildFolder } from '../../../scripts/paths.ts';
import * as firefox from './firefox.ts';
import { browserName, FIREFOX_UUID, isFirefox } from './launch-browser.ts';
import { until } from './until.ts';

/** EXTENSION_DIR names one build, or a copy of `.output` that holds both. */
export function extensionFolder(): string {
  const chosen = process.env.EXTENSION_DIR;
  const candidates = chosen
    ? [resolve(chosen), resolve(chosen, isFirefox ? 'firefox-mv3' : 'chrome-mv3')]
    : [buildFolder(browserName)];
  const folder = candidates.find((candidate) => existsSync(join(candidate, 'manifest.json')));
  if (!folder) throw new Error(`No build in ${candidates[0]}. Run "npm run build".`);
  return folder;
}

/** The production build in one browser. */
export class Extension {
  id: string | undefined;
  /** A background tab on manifest.json: it has the extension's APIs, runs none of its code and wakes no worker. */
  apiPage: Page | undefined;
  readonly #browser: Browser;

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  url(path: string): string {
    if (!this.id) throw new Error('The extension is not installed.');
    const origin = isFirefox ? `moz-extension://${FIREFOX_UUID}` : `chrome-extension://${this.id}`;
    return new URL(path, `${origin}/`).href;
  }

  async install(folder = extensionFolder()): Promise<void> {
    await this.#closeApiPage();
    const installed: string | { id: string } = await this.#browser.installExtension(folder, {
      enabledInIncognito: !isFirefox,
    });
    this.id = typeof installed === 'string' ? installed : installed.id;
  }

  async uninstall(): Promise<void> {
    await this.#closeApiPage();
    if (this.id) await this.#browser.uninstallExtension(this.id);
    this.id = undefined;
  }

  async goTo(page: Page, path: string): Promise<void> {
    if (isFirefox) await firefox.goToExtensionPage(page, this.url(path));
    else await page.goto(this.url(path));
  }

  async evaluate<Args extends unknown[], Result>(
    fn: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    if (!this.apiPage || this.apiPage.isClosed()) {
      const page = await this.#browser.newPage({ background: true });
      await this.goTo(page, 'manifest.json');
      this.apiPage = page;
    }
    return (await this.apiPage.evaluate(fn as (...args: unknown[]) => unknown, ...args)) as Awaited<Result>;
  }

  async stopWorker(): Promise<void> {
    if (isFirefox) return firefox.stopBackground(this.#browser);
    const session = await this.#browser.target().createCDPSession();
    const findWorker = async () =>
      (await session.send('Target.getTargets')).targetInfos.find(
        ({ type, url }) => type === 'service_worker' && url.startsWith(this.url('')),
      );
    const worker = await findWorker();
    if (worker) {
      await session.send('Target.closeTarget', { targetId: worker.targetId });
      await until('the worker to stop', async () => (await findWorker())?.targetId !== worker.targetId);
    }
    await session.detach();
  }

  /** Chromium's side panel is not among the browser's pages, and outlives the tab that opened it. */
  async closeSidePanel(): Promise<void> {
    if (isFirefox || !this.id) return;
    const url = this.url('sidepanel.html');
    const isOpen = () => this.#browser.targets().some((target) => target.url().startsWith(url));
    if (!isOpen()) return;
    await this.evaluate((panelUrl) => {
      for (const view of chrome.extension.getViews())
        if (view.location.href.startsWith(panelUrl)) view.close();
    }, url);
    await until('the side panel to close', () => !isOpen());
  }

  async clearStorage(): Promise<void> {
    await this.evaluate(emptyDatabases);
    await this.evaluate(async () => {
      await Promise.all([chrome.storage.local.clear(), chrome.storage.session.clear()]);
    });
  }

  async #closeApiPage(): Promise<void> {
    if (this.apiPage?.isClosed() === false) await this.apiPage.close();
    this.apiPage = undefined;
  }
}

/** Empties the stores, since deleting a database waits for every connection. */
async function emptyDatabases(): Promise<void> {
  const settled = <T>(request: IDBRequest<T>) =>
    new Promise<T>((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  for (const { name } of await indexedDB.databases()) {
    if (!name) continue;
    const database = await settled(indexedDB.open(name));
    for (const storeName of Array.from(database.objectStoreNames)) {
      const store = database.transaction(storeName, 'readwrite').objectStore(storeName);
      await settled(store.clear());
    }
    database.close();
  }
}
