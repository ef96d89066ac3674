import type { ChatAction } from '@/lib/protocol/chat-state';
import type { ChatStatus, TabStatus } from '@/lib/shared/messages/chat';
import type { DraftAction } from '@/lib/shared/messages/draft';
import type { Settings } from '@/lib/shared/storage/settings';
import type { Site } from '@/lib/sites/types';

/** A chat and the ways to act on it: by message from the side panel and the popup, directly in the page. */
export interface Controls {
  site: Site;
  status: TabStatus;
  chat: ChatStatus;
  settings: Settings;
  act(action: ChatAction): void;
  actOnDraft(action: DraftAction): void;
  cancelHandshake(): void;
  changeSettings(change: Partial<Settings>): void;
}
