import { browser } from 'wxt/browser';

/** Call in the same task as the user's click or key: after any `await`, both browsers refuse. */
export function openSidePanel(windowId: number): Promise<void> {
  return import.meta.env.FIREFOX
    ? (browser as unknown as { sidebarAction: { open(): Promise<void> } }).sidebarAction.open()
    : browser.sidePanel.open({ windowId });
}
