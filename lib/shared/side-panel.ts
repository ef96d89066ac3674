import { browser } from 'wxt/browser';
import { sleep } from './wait';

const PANEL_PAGE = '/sidepanel.html';
const OPENING_MS = 2500;

/** The panel's page in a tab, where it follows the chat that was used last. */
export async function openPanelInTab(): Promise<void> {
  const url = browser.runtime.getURL(PANEL_PAGE);
  const [open] = await browser.runtime.getContexts({ contextTypes: ['TAB'], documentUrls: [url] });
  if (!open) return void (await browser.tabs.create({ url }));
  await browser.tabs.update(open.tabId, { active: true });
  await browser.windows.update(open.windowId, { focused: true });
}

async function isPanelOpen(): Promise<boolean> {
  return (await browser.runtime.getContexts({ contextTypes: ['SIDE_PANEL'] })).length > 0;
}

/**
 * Call in the same task as the user's click or key: after any `await`, both browsers refuse.
 * Resolves to false where the browser accepts the call and shows nothing, as Arc does.
 */
export async function openSidePanel(windowId: number): Promise<boolean> {
  if (import.meta.env.FIREFOX) {
    await (browser as unknown as { sidebarAction: { open(): Promise<void> } }).sidebarAction.open();
    return true;
  }
  // Opera has no side panel for extensions of this kind.
  if (!browser.sidePanel?.open) {
    await openPanelInTab();
    return true;
  }
  await browser.sidePanel.open({ windowId });
  for (const deadline = Date.now() + OPENING_MS; Date.now() < deadline; await sleep(50)) {
    if (await isPanelOpen()) return true;
  }
  return false;
}
