import { splitBubble } from '@/lib/protocol/prefix';
import type { Collection } from '@/lib/shared/messages/collected';
import { isTranslated } from '@/lib/sites/bubble-state';
import { findTranscript, readUserMessage } from '@/lib/sites/transcript';
import type { Site } from '@/lib/sites/types';
import type { CollectNeeds } from './needs';

export type ItemOrigin = Pick<Collection, 'url' | 'chatTitle' | 'question'>;

/**
 * The page's title without the site's name, as in "Owls - Claude". Until a chat has a title, the page has that
 * name alone or with a slogan, as in "ChatGPT: Chat, Work, Create".
 */
export const chatTitleIn = (pageTitle: string, { name }: Site): string =>
  pageTitle.replace(new RegExp(`^${name}(?::.*(?<!${name})$|$| [-–—|·] )| [-–—|·] ${name}$`, 'g'), '');

/** The user's own words in one of their messages. In a translated page we could not tell them from our prefix. */
export function wordsInMessage(message: Element | undefined, site: Site): string {
  const layout = findTranscript(site)?.layout;
  if (!message || !layout || isTranslated([message])) return '';
  const { words, prefix } = splitBubble(readUserMessage(message as HTMLElement, layout, site));
  // The site may have cut the message inside the protocol. The topic holds the opening of the user's words.
  return words || (prefix.topic ?? '');
}

/** Where an item that is collected now comes from. `question` is the message that it answers. */
export function readOrigin({ chat, site }: CollectNeeds, question?: Element): ItemOrigin {
  const current = chat.sync();
  if (!current || current.isPrivate) return {};
  return {
    url: location.href,
    // Before a chat has its address, the page's title is that of the site or of a project.
    chatTitle: current.route.kind === 'chat' ? chatTitleIn(document.title, site) : '',
    question: wordsInMessage(question, site),
  };
}
