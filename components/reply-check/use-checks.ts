import { useEffect, useState } from 'preact/hooks';
import { handle, sendToTab } from '@/lib/shared/messages/channel';
import type { ChatStatus } from '@/lib/shared/messages/chat';
import { type ChatChecks, checksChanged, getChecks } from '@/lib/shared/messages/reply-check';
import { reasonOf } from '@/lib/shared/reason';

/** The checks of the chat in a tab, kept current; undefined until the tab has answered. */
export function useChecks(tabId: number, chat: ChatStatus | undefined): ChatChecks | undefined {
  const [checks, setChecks] = useState<ChatChecks>();
  useEffect(() => {
    if (!chat) return;
    let requests = 0;
    async function refresh(): Promise<void> {
      const request = ++requests;
      const answer = await sendToTab(tabId, getChecks, null).catch((error) => ({
        turns: [],
        failure: reasonOf(error),
      }));
      if (request === requests) setChecks(answer);
    }
    void refresh();
    const stop = handle(checksChanged, (_, { tab }) => void (tab?.id === tabId && refresh()));
    return () => {
      requests++;
      stop();
    };
  }, [tabId, chat]);
  return checks;
}
