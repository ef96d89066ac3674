import { CHATGPT } from './chatgpt';
import { CLAUDE } from './claude';
import type { Site } from './types';

export const SITES: readonly Site[] = [CHATGPT, CLAUDE];

export interface ChatRoute {
  /** `provisional`: the first message is on its way and the id will change. */
  kind: 'new' | 'provisional' | 'chat';
  /** Set on a `chat` route. */
  id?: string;
  isTemporary: boolean;
}

export function siteAt(url: URL): Site | undefined {
  return SITES.find(({ host }) => host === url.hostname);
}

/** An allow-list: some pages that are not chats share the composer's markup. */
export function routeAt({ routes }: Site, url: URL): ChatRoute | undefined {
  const isTemporary = routes.temporaryQuery.test(url.search);
  if (routes.newChat.test(url.pathname)) return { kind: 'new', isTemporary };
  const id = routes.chat.exec(url.pathname)?.[1];
  if (!id) return undefined;
  return /:|%3A/i.test(id) ? { kind: 'provisional', isTemporary } : { kind: 'chat', id, isTemporary };
}
