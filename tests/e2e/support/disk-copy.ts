import type { Page } from 'puppeteer-core';
import { storedItems } from './collected.ts';
import type { App, PageOptions } from './launch-app.ts';
import { openInTab, type Surface } from './surfaces.ts';
import { until } from './until.ts';

export const MARKDOWN = 'Collected.md';
export const BACKUP = 'sis-companion-backup.json';

/** Chromium only. The picker answers with a folder of the extension's private file system, which needs no grant. */
export function standInForPicker(page: Page): Promise<void> {
  return page.evaluate(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('Notes', { create: true });
  });
}

export const standInFolder = (app: App) => ({
  read: (name: string) =>
    app.inExtension(async (file) => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Notes');
      return (await (await folder.getFileHandle(file)).getFile()).text();
    }, name),
  names: () =>
    app.inExtension(async () => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Notes');
      return (await Array.fromAsync(folder.keys())).sort();
    }),
  /** Takes text, or bytes. */
  save: (name: string, content: string | number[]) =>
    app.inExtension(
      async (file, text) => {
        const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Notes');
        const handle = await folder.getFileHandle(file, { create: true });
        await new Blob([typeof text === 'string' ? text : new Uint8Array(text)])
          .stream()
          .pipeTo(await handle.createWritable());
      },
      name,
      content,
    ),
  remove: () =>
    app.inExtension(async () => {
      const root = await navigator.storage.getDirectory();
      for await (const name of root.keys()) await root.removeEntry(name, { recursive: true });
    }),
});

export function copyIsCurrent(app: App, timeoutMs?: number): Promise<unknown> {
  const isCurrent = async () => {
    const { diskCopy } = (await app.storage()).local;
    return diskCopy.writtenAt && !diskCopy.isDue;
  };
  return until('the copy on disk to be current', isCurrent, timeoutMs);
}

export async function switchOn(app: App, view: Surface): Promise<void> {
  await view.page.waitForSelector('.collected-count[aria-busy=false]');
  await view.click('Backup');
  await view.click('Keep a copy on disk');
  await copyIsCurrent(app, 40_000);
}

export async function keepInStandInFolder(app: App, options?: PageOptions): Promise<Surface> {
  const view = await openInTab(app, 'collected.html', options);
  await standInForPicker(view.page);
  await switchOn(app, view);
  return view;
}

export const askWorker = (app: App, payload: 'check' | 'write' | 'switch-off'): Promise<unknown> =>
  app.inExtension((message) => chrome.runtime.sendMessage(message), { type: 'disk-copy', payload });

/** A restore numbers the items afresh. */
export const unnumberedItems = async (app: App): Promise<object[]> =>
  (await storedItems(app)).map(({ seq: _seq, ...item }) => item);
