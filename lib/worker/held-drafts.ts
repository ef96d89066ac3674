import { type Browser, browser } from 'wxt/browser';
import { handle, sendToTab } from '@/lib/shared/messages/channel';
import { claimHeldDraft, hasHeldDraft } from '@/lib/shared/messages/held-draft';
import { unlessSilent } from '@/lib/shared/reach-tab';
import { SITE_MATCHES } from '@/lib/sites/matches';

async function isUnclaimed(key: string, asker: Browser.tabs.Tab | undefined): Promise<boolean> {
  const tabs = await browser.tabs.query({ url: SITE_MATCHES, discarded: false });
  const answers = tabs.map(({ id }) =>
    id === undefined || id === asker?.id ? false : unlessSilent(sendToTab(id, hasHeldDraft, key)),
  );
  return !(await Promise.all(answers)).includes(true);
}

/** Lets one tab of a chat have its held draft. The tabs are asked, so a closed or reloaded one leaves no lock. */
export function serveHeldDrafts(): void {
  let lastClaim: Promise<unknown> = Promise.resolve();
  handle(claimHeldDraft, (key, { tab }) => {
    const claim = lastClaim.then(() => isUnclaimed(key, tab));
    lastClaim = claim.catch(() => {});
    return claim;
  });
}
