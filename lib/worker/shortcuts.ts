import { type Browser, browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { handle, sendToTab } from '@/lib/shared/messages/channel';
import { actOnChat, type ChatStatus, type TabStatus } from '@/lib/shared/messages/chat';
import { actOnDraft } from '@/lib/shared/messages/draft';
import { getBoundKeys, showShortcutFailure, toggleInPagePanel } from '@/lib/shared/messages/surfaces';
import { askStatus, siteOf } from '@/lib/shared/reach-tab';
import { reasonOf } from '@/lib/shared/reason';
import { readBoundKeys } from '@/lib/shared/shortcuts/bound-keys';
import { type Effect, effectOf, SHORTCUTS } from '@/lib/shared/shortcuts/shortcuts';
import { openPanelInTab, openSidePanel } from '@/lib/shared/side-panel';
import { phaseLabel } from '@/lib/shared/status-labels';
import { loadSettings } from '@/lib/shared/storage/settings';
import { silentBadge } from './badge/badge';
import { drawBadge } from './badge/toolbar';

async function carryOut(
  effect: Effect,
  tabId: number,
  status: TabStatus,
  chat: ChatStatus,
): Promise<unknown> {
  if (effect.type === 'own') {
    const own = effectOf(effect, await loadSettings());
    if (own) return carryOut(own, tabId, status, chat);
    throw new Error(
      t(effect.list === 'ownModes' ? 'shortcutNoOwnMode' : 'shortcutNoOwnTemplate', effect.place),
    );
  }
  if (effect.type === 'draft') return sendToTab(tabId, actOnDraft, effect.action);
  if (effect.type === 'in-page-panel' && status.power !== 'site-off') {
    return sendToTab(tabId, toggleInPagePanel, null);
  }
  // A pick made now would not show, and would surprise the user when it went out later.
  if (status.power !== 'on') throw new Error(t('shortcutWhileOff', phaseLabel(status, chat)));
  return effect.type === 'mode'
    ? sendToTab(tabId, actOnChat, { type: 'pick-mode', mode: effect.mode })
    : sendToTab(tabId, actOnChat, { type: 'pick-overlay', on: !(chat.pending.overlay ?? chat.overlay) });
}

/** Carries out a shortcut. Outside a chat, only the side panel's does anything. */
async function runShortcut(name: string, tab: Browser.tabs.Tab | undefined): Promise<void> {
  const effect = SHORTCUTS.find((shortcut) => shortcut.name === name)?.effect;
  if (!effect || tab?.id === undefined) return;
  // A key has no surface on which to offer the tab, so it opens.
  if (effect.type === 'side-panel') return (await openSidePanel(tab.windowId)) ? undefined : openPanelInTab();
  if (!siteOf(tab)) return;
  const status = await askStatus(tab.id);
  if (!status) return drawBadge(silentBadge(), tab.id);
  if (!status.chat) return;
  try {
    await carryOut(effect, tab.id, status, status.chat);
  } catch (error) {
    await sendToTab(tab.id, showShortcutFailure, reasonOf(error));
  }
}

export function serveShortcuts(): void {
  // The tab or its window may close before the shortcut is through, and then there is nobody to tell.
  browser.commands.onCommand.addListener((name, tab) => void runShortcut(name, tab).catch(() => {}));
  handle(getBoundKeys, readBoundKeys);
}
