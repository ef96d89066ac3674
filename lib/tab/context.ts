import { onFault } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import type { Observable } from '@/lib/shared/observable';
import { reasonOf } from '@/lib/shared/reason';
import type { Site } from '@/lib/sites/types';
import { type CurrentChat, followCurrentChat } from './chat/current-chat';
import { createPageReader, type PageReader } from './chat/page-view';
import { createInputHold, type InputHold } from './draft/input-hold';
import { createDraftQueue, type DraftQueue } from './draft/queue';
import { createTakeover, type Takeover } from './draft/takeover';
import type { Lifetime } from './lifetime';
import { createNotices, type Notices } from './notices';
import { followPreferences, type Preferences } from './preferences';

/** The state that the rest of the core is built on. It lasts until the extension is updated or disabled. */
export interface Context extends Lifetime, PageReader {
  site: Site;
  chat: CurrentChat;
  preferences: Observable<Preferences>;
  notices: Notices;
  queue: DraftQueue;
  input: InputHold;
  takeover: Takeover;
}

/** Used in place of a visit on a page that is not a chat. */
const ENDED: Lifetime = { signal: AbortSignal.abort(), isAlive: () => false };

/** A fault that repeats at every look at the page is shown once. */
function showFaults(notices: Notices): void {
  const shown = new Set<string>();
  onFault((error) => {
    const reason = reasonOf(error);
    if (!shown.has(reason)) notices.show({ tone: 'error', text: t('noticeFault', reason) });
    shown.add(reason);
  });
}

export function createContext(site: Site, lifetime: Lifetime): Context {
  const notices = createNotices();
  showFaults(notices);
  const onStorageError = (): void =>
    void (lifetime.isAlive() && notices.show({ tone: 'error', text: t('noticeStorageFailed') }));
  const chat = followCurrentChat(site, lifetime, onStorageError);
  const reader = createPageReader(site, chat, lifetime);
  const context = {
    ...lifetime,
    ...reader,
    site,
    chat,
    notices,
    preferences: followPreferences(site, lifetime, onStorageError),
    queue: createDraftQueue(() => chat.sync()?.visit ?? ENDED),
    takeover: createTakeover(),
  };
  return { ...context, input: createInputHold(context) };
}
