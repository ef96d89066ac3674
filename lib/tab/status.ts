import { summarize } from '@/lib/protocol/chat-status';
import { handle, send } from '@/lib/shared/messages/channel';
import { actOnChat, getStatus, statusChanged, type TabStatus } from '@/lib/shared/messages/chat';
import { createCell, type Observable } from '@/lib/shared/observable';
import { projectAt } from '@/lib/sites/projects';
import { actInChat } from './chat/chat-actions';
import type { Context } from './context';
import { listen, onEnd } from './lifetime';

function readStatus({ site, chat, preferences, view, takeover }: Context): TabStatus {
  const current = chat.get();
  const { power, setup } = preferences.get();
  return {
    site: site.id,
    power,
    chat: current && {
      ...summarize(current.record, setup),
      key: current.key,
      isPrivate: current.isPrivate,
      project: projectAt(site, location.pathname, document.title),
      hasComposer: view.get().composer !== undefined,
      isHandshaking: takeover.isActive.get(),
    },
  };
}

/** Keeps this tab's status for the chip, and shares it with the worker, the side panel and the popup. */
export function shareStatus(tab: Context): Observable<TabStatus> {
  const { chat, preferences, view, takeover } = tab;
  const status = createCell(readStatus(tab));
  // The worker may be restarting; surfaces ask again when they open.
  const announce = (): void => void send(statusChanged, status.get()).catch(() => {});

  function refresh(): void {
    // A record that is still loading would flash the wrong state.
    if (!tab.isAlive() || chat.get()?.isLoaded === false) return;
    const next = readStatus(tab);
    if (JSON.stringify(next) === JSON.stringify(status.get())) return;
    status.set(next);
    announce();
  }
  chat.subscribe(refresh);
  preferences.subscribe(refresh);
  takeover.isActive.subscribe(refresh);
  view.subscribe(({ composer }) => {
    // A project's name is in the page's title, which follows the address late.
    const mayBeRenamed = status.get().chat?.project && !chat.get()?.key;
    if (mayBeRenamed || Boolean(composer) !== status.get().chat?.hasComposer) refresh();
  });
  listen(tab, 'pageshow', announce);
  // A prerendered page has no badge of its own, and gets no `pageshow` when it comes into view.
  document.addEventListener('prerenderingchange', announce, { signal: tab.signal });

  onEnd(tab, handle(getStatus, status.get));
  onEnd(
    tab,
    handle(actOnChat, async (action) => {
      await actInChat(tab, action);
      return status.get();
    }),
  );
  return status;
}
