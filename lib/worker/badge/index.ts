import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { handle } from '@/lib/shared/messages/channel';
import { statusChanged } from '@/lib/shared/messages/chat';
import { loadSettings, type Settings, watchSettings } from '@/lib/shared/storage/settings';
import { badgeFor, NO_BADGE, offBadge } from './badge';
import { drawBadge } from './toolbar';

/** A pause shows on every tab, so that it is not forgotten. */
function showPause({ paused }: Settings): void {
  void drawBadge(paused ? offBadge(t('powerPaused')) : NO_BADGE);
}

/** Keeps the toolbar badge current. */
export function serveBadge(): void {
  handle(statusChanged, (status, { tab, frameId }) => {
    // Only the top frame counts: a prerendered page has the same tab id but another frame id.
    if (tab?.id !== undefined && frameId === 0) void drawBadge(badgeFor(status), tab.id);
  });
  watchSettings(showPause);
  // The browser forgets badges on a restart or an update. A storage failure is left for chat pages to report.
  const restorePause = (): void => void loadSettings().then(showPause, () => {});
  browser.runtime.onStartup.addListener(restorePause);
  restorePause();
}
