import { browser } from 'wxt/browser';

/** Opens the welcome page on install, since the extension changes messages at once. Updates open nothing. */
export function greetOnInstall(): void {
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install') void browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
  });
}
