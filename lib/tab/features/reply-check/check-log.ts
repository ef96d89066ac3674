import type { Turn } from '@/lib/protocol/reply-check/turns';
import type { ChatChecks } from '@/lib/shared/messages/reply-check';
import { createCell, type Observable } from '@/lib/shared/observable';
import { reasonOf } from '@/lib/shared/reason';
import { checksKey, loadTurns, parseTurns, saveTurns } from '@/lib/shared/storage/reply-checks';
import { watchKey } from '@/lib/shared/storage/watch-key';
import type { Chat } from '@/lib/tab/chat/current-chat';
import { type Lifetime, onEnd } from '@/lib/tab/lifetime';
import type { ReplyCheckNeeds } from './needs';

type Change = (turns: Turn[]) => Turn[] | Promise<Turn[]>;

export interface CheckLog extends Observable<ChatChecks> {
  /** Changes run one at a time. One that outlasts the visit to its chat is dropped. */
  update(change: Change): void;
  /** The log, once everything asked of it so far is done. */
  settled(): Promise<ChatChecks>;
}

/** The checked turns of the chat that this tab shows. Those of a private chat exist only here. */
export function followCheckLog(tab: ReplyCheckNeeds): CheckLog {
  const log = createCell<ChatChecks>({ turns: [] });
  let visit: Lifetime | undefined;
  let key: string | undefined;
  let queue = Promise.resolve();

  function enqueue(change: Change, isStored: boolean): void {
    const ownVisit = visit;
    const isCurrent = (): boolean => ownVisit?.isAlive() ?? false;
    queue = queue.then(async () => {
      try {
        const before = log.get().turns;
        const turns = isCurrent() ? await change(before) : before;
        if (!isCurrent() || turns === before) return;
        log.set({ turns });
        if (isStored && key) await saveTurns(key, turns);
      } catch (error) {
        if (isCurrent()) log.set({ ...log.get(), failure: reasonOf(error) });
      }
    });
  }

  function follow(chat: Chat | undefined): void {
    const nextKey = chat && checksKey(chat);
    if (chat?.visit === visit && nextKey === key) return;
    if (chat?.visit !== visit) log.set({ turns: [] });
    visit = chat?.visit;
    key = nextKey;
    if (!nextKey) return;
    // A new chat's first reply can end before the chat has its id.
    enqueue((turns) => (turns.length > 0 ? [...turns] : turns), true);
    enqueue(() => loadTurns(nextKey), false);
  }
  follow(tab.chat.get());
  tab.chat.subscribe(follow);

  // Another tab of this chat, or "Forget chat records".
  onEnd(
    tab,
    watchKey(
      () => key,
      (stored) => log.set({ turns: parseTurns(stored) }),
    ),
  );

  return {
    get: log.get,
    subscribe: log.subscribe,
    update: (change) => enqueue(change, true),
    settled: () => queue.then(log.get),
  };
}
