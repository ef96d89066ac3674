import { browser } from 'wxt/browser';
import { handle } from '@/lib/shared/messages/channel';
import { openDiagnostics } from '@/lib/shared/messages/diagnostics';

export function serveDiagnostics(): void {
  handle(openDiagnostics, async (_, { tab }) => {
    const url = browser.runtime.getURL(`/options.html?tab=${tab?.id}#diagnostics`);
    // With no window named, it opens in one where our pages are allowed, which a private window may not be.
    await browser.tabs.create({ url });
  });
}
