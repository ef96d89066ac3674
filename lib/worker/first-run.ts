import { browser } from 'wxt/browser';
import { noteInstall } from '@/lib/shared/storage/install-time';

/** Opens the welcome page on install, since the extension changes messages at once. Updates open nothing. */
export function greetOnInstall(): void {
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason !== 'install') return;
    void noteInstall();
    void browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
  });
}
