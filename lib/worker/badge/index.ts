import { browser } from 'wxt/browser';
import { diskFailureText } from '@/lib/shared/disk-copy/failure-text';
import { t } from '@/lib/shared/i18n';
import { handle } from '@/lib/shared/messages/channel';
import { statusChanged } from '@/lib/shared/messages/chat';
import { askStatus } from '@/lib/shared/reach-tab';
import { type DiskStatus, loadDiskStatus, watchDiskStatus } from '@/lib/shared/storage/disk-status';
import { loadSettings, watchSettings } from '@/lib/shared/storage/settings';
import { SITE_MATCHES } from '@/lib/sites/matches';
import { type Badge, badgeFor, NO_BADGE, offBadge, withFailure } from './badge';
import { drawBadge } from './toolbar';

/** Why changes do not reach the copy on disk. A promise, because a tab may report before it has been read. */
let diskFailure: Promise<string | undefined>;

async function draw(badge: Badge, tabId?: number): Promise<void> {
  await drawBadge(withFailure(badge, await diskFailure), tabId);
}

/** A pause and a failing copy show on every tab, so that they are not forgotten. */
function drawForAllTabs(): void {
  // A storage failure is left for chat pages to report.
  loadSettings().then(
    ({ paused }) => draw(paused ? offBadge(t('powerPaused')) : NO_BADGE),
    () => {},
  );
}

/** A chat tab's own badge covers the one for all tabs, so each is drawn again. */
async function showDiskStatus(status: DiskStatus): Promise<void> {
  const [before, failure] = [diskFailure, diskFailureText(status)];
  diskFailure = Promise.resolve(failure);
  if (failure === (await before)) return;
  drawForAllTabs();
  for (const { id } of await browser.tabs.query({ url: SITE_MATCHES, discarded: false }))
    if (id !== undefined) void askStatus(id).then((tab) => tab && draw(badgeFor(tab), id));
}

/** Keeps the toolbar badge current. */
export function serveBadge(): void {
  diskFailure = loadDiskStatus().then(diskFailureText, () => undefined);
  handle(statusChanged, (status, { tab, frameId }) => {
    // Only the top frame counts: a prerendered page has the same tab id but another frame id.
    if (tab?.id !== undefined && frameId === 0) void draw(badgeFor(status), tab.id);
  });
  watchSettings(drawForAllTabs);
  watchDiskStatus((status) => void showDiskStatus(status).catch(console.warn));
  // The browser forgets badges on a restart or an update.
  browser.runtime.onStartup.addListener(drawForAllTabs);
  drawForAllTabs();
}
