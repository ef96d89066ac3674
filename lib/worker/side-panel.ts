import { handle } from '@/lib/shared/messages/channel';
import { requestPanelInTab, requestSidePanel } from '@/lib/shared/messages/surfaces';
import { openPanelInTab, openSidePanel } from '@/lib/shared/side-panel';

export function serveSidePanel(): void {
  handle(requestSidePanel, (_nothing, { tab }) => (tab ? openSidePanel(tab.windowId) : false));
  handle(requestPanelInTab, openPanelInTab);
}
