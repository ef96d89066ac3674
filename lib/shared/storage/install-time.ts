import { browser } from 'wxt/browser';

export function noteInstall(): Promise<void> {
  return browser.storage.local.set({ installedAt: Date.now() });
}

/** 0 for a copy that was first installed as version 0.1. */
export async function loadInstallTime(): Promise<number> {
  return Number((await browser.storage.local.get('installedAt')).installedAt ?? 0);
}
