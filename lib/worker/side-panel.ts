import { handle } from '@/lib/shared/messages/channel';
import { requestSidePanel } from '@/lib/shared/messages/surfaces';
import { openSidePanel } from '@/lib/shared/side-panel';

export function serveSidePanel(): void {
  handle(requestSidePanel, (_nothing, { tab }) => tab && openSidePanel(tab.windowId));
}
