import type { Browser, Page, Viewport } from 'puppeteer-core';
import { LAYOUTS, type LayoutName } from '../../sites/layouts.ts';
import { startPracticeSites } from '../../sites/server.ts';
import type { Switches } from '../../sites/switches.ts';
import { ChatPage, type Sites } from './chat-page.ts';
import { Extension } from './extension.ts';
import * as firefox from './firefox.ts';
import { type BrowserOptions, isFirefox, launchBrowser } from './launch-browser.ts';
import { PageErrors } from './page-errors.ts';
import { until } from './until.ts';

export interface LaunchOptions extends BrowserOptions {
  /** Starts without the extension; `app.install()` adds it. */
  installLater?: boolean;
  /** Practice sites to share with an earlier browser. The caller closes them. */
  sites?: Sites;
}

export interface PageOptions {
  viewport?: Viewport;
  /** In Firefox this applies to every open tab. */
  dark?: boolean;
}

export interface OpenChatOptions extends PageOptions {
  path?: string;
  switches?: Partial<Switches>;
  /** Pass false for a page with no composer, or to act before it hydrates. */
  waitForEditor?: boolean;
}

export type App = Awaited<ReturnType<typeof launchApp>>;

const ORIGINS = [...new Set(Object.values(LAYOUTS).map(({ origin }) => origin))];
const USED_PROFILE_WAIT_MS = 2000;

async function clearSiteData(browser: Browser, page: Page): Promise<void> {
  if (isFirefox) return firefox.clearSiteData(browser, ORIGINS);
  const session = await page.createCDPSession();
  const storageTypes = 'cookies,local_storage,indexeddb';
  await Promise.all(
    ORIGINS.map((origin) => session.send('Storage.clearDataForOrigin', { origin, storageTypes })),
  );
  await session.detach();
}

/** Starts the practice sites and a browser with the production build. Needs no test runner. */
export async function launchApp(options: LaunchOptions = {}) {
  const sites = options.sites ?? (await startPracticeSites());
  const closeSites = async () => {
    if (!options.sites) await sites.close();
  };
  const browser = await launchBrowser(sites, options).catch(async (error) => {
    await closeSites();
    throw error;
  });
  const extension = new Extension(browser);
  const errors = new PageErrors();
  const firstPage = (await browser.pages())[0] ?? (await browser.newPage());
  let firefoxIsDark = false;

  async function setFirefoxDark(dark: boolean): Promise<void> {
    if (dark !== firefoxIsDark) await firefox.setDark(browser, dark);
    firefoxIsDark = dark;
  }

  async function otherPages(): Promise<Page[]> {
    return (await browser.pages()).filter((page) => page !== firstPage && page !== extension.apiPage);
  }

  async function closePages(): Promise<void> {
    // A page such as the popup may close itself first.
    await Promise.allSettled((await otherPages()).map((page) => page.close()));
  }

  const app = {
    sites,
    browser,
    isFirefox,

    /** A blank tab whose errors count. */
    async newPage({ viewport, dark }: PageOptions = {}): Promise<Page> {
      const page = await browser.newPage();
      errors.watch(page);
      if (viewport) await page.setViewport(viewport);
      if (dark === undefined) return page;
      if (isFirefox) await setFirefoxDark(dark);
      else
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' }]);
      return page;
    },

    async openChat(layout: LayoutName, chatOptions: OpenChatOptions = {}): Promise<ChatPage> {
      const { origin, newChatPath, switches } = LAYOUTS[layout];
      sites.configure({ ...switches, ...chatOptions.switches });
      const chat = new ChatPage(await app.newPage(chatOptions), layout, sites);
      await chat.page.goto(origin + (chatOptions.path ?? newChatPath));
      if (chatOptions.waitForEditor ?? true) await chat.waitForEditor();
      return chat;
    },

    /** In Firefox the page's `url()`, `goto()` and `reload()` do not work: open it again instead. */
    async openExtensionPage(path: string, pageOptions?: PageOptions): Promise<Page> {
      const page = await app.newPage(pageOptions);
      await extension.goTo(page, path);
      return page;
    },

    /** Runs `fn` in the extension's origin, where `chrome.*` and its IndexedDB are at hand. */
    inExtension: extension.evaluate.bind(extension) as Extension['evaluate'],
    extensionUrl: (path: string) => extension.url(path),
    /** Leaves the first-run tab open. Installing again acts as an update. */
    install: (folder?: string) => extension.install(folder),
    uninstall: () => extension.uninstall(),
    stopWorker: () => extension.stopWorker(),
    clearSiteData: () => clearSiteData(browser, firstPage),

    /** Merges into the stored settings, one level deep. */
    setSettings: (partial: object) =>
      extension.evaluate(async (changes) => {
        const { settings } = await chrome.storage.local.get('settings');
        await chrome.storage.local.set({ settings: { ...(settings as object), ...changes } });
      }, partial),

    storage: () =>
      extension.evaluate(async () => ({
        local: await chrome.storage.local.get(null),
        session: await chrome.storage.session.get(null),
      })),

    /** For a page that the browser opened, such as the side panel. */
    watchErrors: (page: Page) => errors.watch(page),

    /** Lets errors that match pass, for the current test. */
    allowErrors: (...patterns: RegExp[]) => errors.allow(...patterns),

    /** The unexpected errors since the last call. */
    async takeErrors(): Promise<string[]> {
      if (isFirefox) errors.add(...(await firefox.takeExtensionErrors(browser)));
      return errors.take();
    },

    async reset(): Promise<void> {
      await closePages();
      await extension.closeSidePanel();
      sites.reset();
      await Promise.all([
        clearSiteData(browser, firstPage),
        extension.id && extension.clearStorage(),
        setFirefoxDark(false),
      ]);
    },

    /** Ends the browser as a crash would. Call `close()` afterwards, for the sites. */
    async kill(): Promise<void> {
      const pid = browser.process()?.pid;
      // Puppeteer starts the browser as the leader of its own process group.
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
      await until('the browser to end', () => !browser.connected);
    },

    async close(): Promise<void> {
      if (browser.connected) await browser.close();
      await closeSites();
    },
  };

  try {
    // This tab keeps the browser open. Left blank, it would be taken over by an options page.
    await firstPage.goto('data:text/html,<title>SIS Companion practice</title>');
    if (!options.installLater) {
      await extension.install();
      await extension.evaluate(() => {});
      // The first-run tab would take the focus from a test if it came late. A used profile may open none.
      const firstRunTab = async () => (await otherPages()).length;
      if (!options.userDataDir) await until('the first-run tab', firstRunTab);
      else await until('the first-run tab', firstRunTab, USED_PROFILE_WAIT_MS).catch(() => {});
      await closePages();
    }
  } catch (error) {
    await app.close();
    throw error;
  }
  return app;
}
