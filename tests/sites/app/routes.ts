import type { LayoutName } from '../layouts.ts';
import type { Boot } from '../wire.ts';

export interface Route {
  /** A `task` page has a composer but is no chat; `share` has a transcript only; `other` has neither. */
  kind: 'new' | 'chat' | 'task' | 'share' | 'other';
  layout: LayoutName;
  path: string;
  chatId?: string;
  /** The UUID in a provisional `chatId`. */
  provisionalId?: string;
  /** What comes before the id in the path of a chat that starts here. */
  chatRoot: string;
  temporary: boolean;
  prefill: string | null;
  sendsPrefill: boolean;
}

type Place = Pick<Route, 'kind' | 'chatId' | 'provisionalId' | 'chatRoot'>;

function chatgptPlace(path: string, guest: boolean): Place {
  const [, scope = '', rest = ''] = path.match(/^(\/g\/g-[^/]+)?(.*)$/) ?? [];
  const chatRoot = `${scope}/${guest ? 'uc' : 'c'}`;
  const chatId = rest.match(/^\/u?c\/([^/]+)$/)?.[1];
  if (chatId) return { kind: 'chat', chatId, provisionalId: chatId.split(/:|%3A/i)[1], chatRoot };
  if (rest === (scope.startsWith('/g/g-p-') ? '/project' : '')) return { kind: 'new', chatRoot };
  return { kind: /^\/(codex|dots)/.test(path) ? 'task' : 'other', chatRoot };
}

function claudePlace(path: string): Place {
  const chatRoot = '/chat';
  const chatId = path.match(/^\/chat\/([^/]+)$/)?.[1];
  if (chatId && chatId !== 'new') return { kind: 'chat', chatId, chatRoot };
  if (/^(\/new|\/chat\/new|\/project\/[^/]+)?$/.test(path)) return { kind: 'new', chatRoot };
  return { kind: /^\/(code|cowork)/.test(path) ? 'task' : 'other', chatRoot };
}

export function routeFor({ site, switches }: Boot, href: string): Route {
  const { pathname, searchParams: query } = new URL(href);
  const path = pathname.replace(/\/$/, '');
  const claude = site === 'claude';
  const temporary = claude ? query.has('incognito') : query.get('temporary-chat') === 'true';
  const claudeLayout = temporary ? 'legacy' : switches.claudeLayout;
  const sharedId = path.match(/^\/share\/([^/]+)$/)?.[1];
  return {
    ...(claude ? claudePlace(path) : chatgptPlace(path, switches.chatgptLayout === 'guest')),
    ...(sharedId ? { kind: 'share', chatId: sharedId } : {}),
    layout: claude ? claudeLayout : switches.chatgptLayout,
    path: pathname,
    temporary,
    prefill: query.get('q') ?? (claude ? null : query.get('prompt')),
    sendsPrefill: !claude && switches.querySends && query.has('q'),
  };
}
