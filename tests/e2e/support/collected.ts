import { fileURLToPath } from 'node:url';
import type { Page } from 'puppeteer-core';
import type { StoredItem } from '../../../lib/shared/collected/item.ts';
import v1 from '../../fixtures/collected/store-v1.json' with { type: 'json' };
import release from '../../fixtures/release-0.1/collected-idb.json' with { type: 'json' };
import type { ChatPage } from './chat-page.ts';
import { inBrowserWindow } from './firefox.ts';
import type { App } from './launch-app.ts';
import { GECKO_ID } from './launch-browser.ts';
import type { Surface } from './surfaces.ts';
import { until } from './until.ts';

export const V1_ROWS = v1.rows;

export const fixturePath = (name: string): string =>
  fileURLToPath(new URL(`../../fixtures/collected/${name}`, import.meta.url));

export const block = (...lines: string[]): string =>
  ['<< start collected item >>', ...lines, '<< end of collected item >>'].join('\n');

/** The rows on disk, read without the extension's code. */
export function storedItems(app: App): Promise<StoredItem[]> {
  return app.inExtension(async () => {
    if (!(await indexedDB.databases()).some(({ name }) => name === 'collected')) return [];
    return new Promise<StoredItem[]>((resolve, reject) => {
      const opening = indexedDB.open('collected');
      opening.onerror = () => reject(opening.error);
      opening.onsuccess = () => {
        const reading = opening.result.transaction('items').objectStore('items').getAll();
        reading.onsuccess = () => resolve(reading.result);
        opening.result.close();
      };
    });
  });
}

export const storedTexts = async (app: App): Promise<string[]> =>
  (await storedItems(app)).map(({ text }) => text);

/** Replaces the store with one laid out as version 0.1 made it. */
export function seedStore(app: App, rows: object[] = v1.rows, version = 1): Promise<void> {
  return app.inExtension(
    (fixture) =>
      new Promise<void>((resolve, reject) => {
        indexedDB.deleteDatabase(fixture.name);
        const opening = indexedDB.open(fixture.name, fixture.version);
        opening.onupgradeneeded = () => {
          const store = opening.result.createObjectStore(fixture.store.name, fixture.store);
          for (const index of fixture.store.indexes) store.createIndex(index.name, index.keyPath, index);
          for (const row of fixture.rows) store.add(row);
        };
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    { name: release.name, store: release.stores[0], rows, version },
  );
}

/** Runs `source` in the worker, waking it first. */
export async function inWorker(app: App, source: string): Promise<unknown> {
  await app.inExtension(() =>
    chrome.runtime.sendMessage({ type: 'collected:add', payload: { id: '', texts: [] } }),
  );
  const isWorker = (url: string) => url === app.extensionUrl('background.js');
  const session = await (
    await app.browser.waitForTarget((target) => isWorker(target.url()))
  ).createCDPSession();
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: source,
    awaitPromise: true,
    returnByValue: true,
  });
  await session.detach();
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
  return result.value;
}

type Fault = 'full' | 'stall' | 'lose-reply';

/** Sent as source. Breaks the worker's writing of an item that holds "FAULT", and logs that it has. */
function breakWrites(scope: typeof globalThis, fault: Fault): void {
  const reached = () => chrome.storage.session.set({ faultReached: true });
  const { add } = scope.IDBObjectStore.prototype;
  scope.IDBObjectStore.prototype.add = function (row) {
    const request = add.call(this, row);
    if (!row.text.includes('FAULT')) return request;
    if (fault === 'full') throw new scope.DOMException('', 'QuotaExceededError');
    const keepOpen = () => this.count().addEventListener('success', keepOpen);
    if (fault === 'stall') {
      keepOpen();
      void reached();
    } else {
      // The write commits, but the worker never hears of it.
      for (const listener of heard.get(this.transaction) ?? [])
        this.transaction.removeEventListener('complete', listener);
      this.transaction.oncomplete = reached;
    }
    return request;
  };
  const heard = new Map<IDBTransaction, EventListener[]>();
  const { addEventListener } = scope.EventTarget.prototype;
  scope.IDBTransaction.prototype.addEventListener = function (type: string, listener: EventListener) {
    heard.set(this, [...(heard.get(this) ?? []), listener]);
    addEventListener.call(this, type, listener);
  };
}

/** Lasts until the worker stops. */
export async function injectFault(app: App, fault: Fault): Promise<void> {
  await app.inExtension(() => chrome.storage.session.remove('faultReached'));
  if (!app.isFirefox) await inWorker(app, `(${breakWrites})(globalThis, '${fault}')`);
  else
    await app.inExtension(
      `chrome.runtime.getBackgroundPage().then((page) => (${breakWrites})(page, '${fault}'))` as never,
    );
}

export const faultReached = (app: App): Promise<unknown> =>
  until('the write to reach the fault', async () => (await app.storage()).session.faultReached);

/** Automation can reach neither a context menu nor a browser shortcut, so this raises the browser's event for one. */
export async function raise(
  app: App,
  chat: ChatPage,
  event: 'command' | 'menu',
  name: string,
): Promise<void> {
  await chat.page.bringToFront();
  if (app.isFirefox) {
    const extension = `WebExtensionPolicy.getByID('${GECKO_ID}').extension`;
    const click = `${extension}.emit('webext-menu-menuitem-click', { menuItemId: '${name}' }, gBrowser.selectedTab)`;
    await inBrowserWindow(
      app.browser,
      event === 'command' ? `${extension}.shortcuts.onCommand('${name}')` : click,
    );
    return;
  }
  const call =
    event === 'command'
      ? `commands.onCommand.dispatch('${name}', tab)`
      : `contextMenus.onClicked.dispatch({ menuItemId: '${name}' }, tab)`;
  await inWorker(app, `chrome.tabs.query({ active: true }).then(([tab]) => void chrome.${call})`);
}

/** Presses Enter after a block's end marker, and waits for the confirmation. */
export async function collectBlock(chat: ChatPage, title: string): Promise<string> {
  const text = block(`Title: ${title}`, 'Item: words');
  await chat.insert(text);
  await chat.press('Enter');
  await until(`"${title}" to be confirmed`, async () => (await chat.noticeText()).startsWith(title));
  return text;
}

export async function chooseFile(page: Page, name: string, content: string): Promise<void> {
  // Firefox's automation cannot set files on an extension page.
  await page.$eval(
    'input[name=collected-import]',
    (input, fileName, text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    },
    name,
    content,
  );
}

/** Returns the file that a button hands to the browser to save. */
export async function exported(view: Surface, label: string) {
  await view.page.evaluate(() => {
    const blobs = new Map<string, Blob>();
    URL.createObjectURL = (blob: Blob) => {
      blobs.set('blob:export', blob);
      return 'blob:export';
    };
    globalThis.saved = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve({ name: this.download, content: await blobs.get(this.href).text() });
      };
    });
  });
  await view.click(label);
  return view.page.evaluate(() => globalThis.saved as Promise<{ name: string; content: string }>);
}
