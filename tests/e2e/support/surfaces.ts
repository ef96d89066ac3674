import type { Page } from 'puppeteer-core';
import type { ChatPage } from './chat-page.ts';
import type { App, PageOptions } from './launch-app.ts';
import { clickSteadily } from './steady-click.ts';
import { until } from './until.ts';

/** Throws unless a click would reach the control whose label is `name`. */
function findControl(name: string): { x: number; y: number } {
  const shown = Array.from(document.querySelectorAll<HTMLElement>('button, summary, label, a')).filter(
    (element) => element.checkVisibility(),
  );
  const nameOf = (element: HTMLElement) => element.ariaLabel ?? element.textContent?.trim();
  const target = shown.find((element) => nameOf(element) === name);
  if (!target) throw new Error(`Not among: ${JSON.stringify(shown.map(nameOf))}`);
  if (target.matches(':disabled')) throw new Error('It is disabled');
  target.scrollIntoView({ block: 'center', behavior: 'instant' });
  const box = target.getBoundingClientRect();
  const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  if (!target.contains(document.elementFromPoint(point.x, point.y))) throw new Error('It is covered');
  return point;
}

/** The side panel or the popup, driven by what its controls say. */
export class Surface {
  readonly page: Page;
  readonly #isTab: boolean;

  constructor(page: Page, isTab: boolean) {
    this.page = page;
    this.#isTab = isTab;
  }

  async click(name: string): Promise<void> {
    if (this.#isTab) {
      await this.page.bringToFront();
      return clickSteadily(this.page, name, findControl, name);
    }
    const { x, y } = await until(`"${name}" to be clickable`, () => this.page.evaluate(findControl, name));
    await this.page.mouse.click(x, y);
  }

  /** What the user reads in all that matches, with runs of white space as one space. */
  text(selector = 'body'): Promise<string> {
    return this.page.evaluate(
      (all) =>
        // biome-ignore lint/performance/useDomNodeTextContent: hidden text must not count.
        Array.from(document.querySelectorAll<HTMLElement>(all), ({ innerText }) => innerText)
          .join(' ')
          .replace(/\s+/g, ' ')
          .trim(),
      selector,
    );
  }
}

export async function openInTab(app: App, path: string, options?: PageOptions): Promise<Surface> {
  return new Surface(await app.openExtensionPage(path, options), true);
}

/** What the toolbar button shows for the chat tab, or with no chat tab open, for every other. */
export function readBadge(app: App): Promise<{ text: string; title: string; colour: number[] }> {
  return app.inExtension(async () => {
    const [tab] = await chrome.tabs.query({ url: ['https://chatgpt.com/*', 'https://claude.ai/*'] });
    const where = tab ? { tabId: tab.id } : {};
    return {
      text: await chrome.action.getBadgeText(where),
      title: await chrome.action.getTitle(where),
      colour: await chrome.action.getBadgeBackgroundColor(where),
    };
  });
}

/** Chromium only. Resolves once the browser shows the real side panel or popup. */
export async function findSurface(app: App, path: string): Promise<Surface> {
  const target = await app.browser.waitForTarget((found) => found.url() === app.extensionUrl(path));
  const page = await target.asPage();
  app.watchErrors(page);
  return new Surface(page, false);
}

/** The real popup in Chromium; a tab in Firefox. */
export async function openPopup(app: App, chat: ChatPage): Promise<Surface> {
  if (app.isFirefox) return openInTab(app, 'popup.html');
  await chat.page.bringToFront();
  await app.inExtension(() => chrome.action.openPopup());
  return findSurface(app, 'popup.html');
}

export async function openInPagePanel(chat: ChatPage): Promise<void> {
  await chat.waitUntilIdle();
  await chat.clickChip();
  await until('the in-page panel', () => chat.panelText());
}

/** The real side panel, opened as a user would. Automation cannot enter Firefox's sidebar, so there it is a tab. */
export async function openSidePanel(app: App, chat: ChatPage): Promise<Surface> {
  if (app.isFirefox) return openInTab(app, 'sidepanel.html');
  await openInPagePanel(chat);
  await chat.clickUi('Open side panel');
  return findSurface(app, 'sidepanel.html');
}

/** The text of the real side panel or popup, which in Firefox only the extension's own pages can reach. */
export function readBrowserView(app: App, path: string): Promise<string | undefined> {
  return app.inExtension((pathname) => {
    const views: Window[] = chrome.extension.getViews();
    return views.find(({ location }) => location.pathname === pathname)?.document.body?.textContent;
  }, `/${path}`);
}
