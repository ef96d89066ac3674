import type { Site } from './types';

export interface Project {
  id: string;
  /** Empty when the page does not tell. */
  name: string;
}

/** The project that an address names. Only the id counts, since ChatGPT's slug comes and goes. */
export function projectAt({ routes, name }: Site, path: string, title = ''): Project | undefined {
  const [, id, slug] = routes.project.exec(path) ?? [];
  if (!id) return undefined;
  // In a chat, the title is the chat's.
  const titled =
    routes.newChat.test(path) && title.replace(new RegExp(`^${name}(?: \\S |$)| \\S ${name}$`), '');
  return { id: id.toLowerCase(), name: titled || slug?.replaceAll('-', ' ') || '' };
}
