import { useEffect } from 'preact/hooks';
import { browser } from 'wxt/browser';
import type { FollowedTab, TabView } from '@/lib/pages/follow-tab';
import { sendToTab } from '@/lib/shared/messages/channel';
import { actOnChat } from '@/lib/shared/messages/chat';
import { actOnDraft, type DraftAction } from '@/lib/shared/messages/draft';
import { cancelHandshake } from '@/lib/shared/messages/surfaces';
import { type Settings, saveSettings } from '@/lib/shared/storage/settings';
import { type Attempt, useAttempt } from '../controls/use-attempt';
import { useObservable } from '../controls/use-observable';
import { useSettings } from '../controls/use-settings';
import type { Controls } from './controls';

export interface TabControls {
  view: TabView;
  settings?: Settings;
  /** Absent unless the tab shows a chat. */
  controls?: Controls;
  attempt: Attempt;
  failure?: string;
  dismissFailure(): void;
}

/** The followed tab's chat, controlled by message. `afterDraftAction` runs when the composer is to be used next. */
export function useTabControls(tab: FollowedTab, afterDraftAction?: () => unknown): TabControls {
  const view = useObservable(tab);
  const settings = useSettings();
  const [attempt, failure, dismissFailure] = useAttempt();
  useEffect(() => tab.subscribe(dismissFailure), [tab, dismissFailure]);
  const common = { view, settings, attempt, failure, dismissFailure };
  if (view.kind !== 'answering' || !view.status.chat || !settings) return common;
  const { tabId, site, status } = view;

  async function unlessGone(request: Promise<unknown>): Promise<void> {
    try {
      await request;
    } catch (error) {
      // Refresh first: "this tab is not answering" tells the user more than the browser's error does.
      await tab.refresh();
      if (tab.get().kind === 'answering') throw error;
    }
  }

  async function reachComposer(action: DraftAction): Promise<void> {
    // This page may be in a tab of its own, with the chat out of sight.
    await browser.tabs.update(tabId, { active: true });
    await sendToTab(tabId, actOnDraft, action);
    await afterDraftAction?.();
  }

  const controls: Controls = {
    site,
    status,
    chat: view.status.chat,
    settings,
    act: (action) => attempt(() => unlessGone(sendToTab(tabId, actOnChat, action))),
    actOnDraft: (action) => attempt(() => unlessGone(reachComposer(action))),
    cancelHandshake: () => attempt(() => unlessGone(sendToTab(tabId, cancelHandshake, null))),
    changeSettings: (change) => attempt(() => saveSettings(change)),
  };
  return { ...common, controls };
}
