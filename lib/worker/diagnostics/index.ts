import { browser } from 'wxt/browser';
import { handle } from '@/lib/shared/messages/channel';
import { maskOutline, openDiagnostics } from '@/lib/shared/messages/diagnostics';
import { writeOutline } from './write-outline';

export function serveDiagnostics(): void {
  handle(maskOutline, writeOutline);
  handle(openDiagnostics, async (_, { tab }) => {
    const url = browser.runtime.getURL(`/options.html?tab=${tab?.id}#diagnostics`);
    // With no window named, it opens in one where our pages are allowed, which a private window may not be.
    await browser.tabs.create({ url });
  });
}
