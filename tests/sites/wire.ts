// What passes between the server and its pages.
import type { LayoutName, Site } from './layouts.ts';
import type { Switches } from './switches.ts';

export interface Question {
  text: string;
  /** Names of tool pills, which are not part of the text. */
  pills: string[];
  /** File names. */
  attachments: string[];
}

export interface Reply {
  text: string;
  state: 'thinking' | 'streaming' | 'done' | 'cancelled' | 'failed';
  /** It is a picture, and has no text. */
  image?: boolean;
  /** The page shows the signs of a finished reply although more is coming. */
  lull?: boolean;
}

export interface Turn {
  id: string;
  question: Question | null;
  reply: Reply | null;
  /** Which of its sibling branches this is, from 0, and how many there are. */
  branch: number;
  branches: number;
}

export interface ChatLink {
  path: string;
  title: string;
}

export interface Boot {
  site: Site;
  switches: Switches;
  chats: ChatLink[];
  /** Changes with `reset()`, so that drafts saved before it are forgotten. */
  epoch: string;
}

export interface SendRequest extends Question {
  chatId: string;
  turnId: string;
  path: string;
  temporary: boolean;
  listed: boolean;
  /** The position of the turn that this one becomes a sibling of. */
  replaces?: number;
  regenerate?: boolean;
  /** The unsaved branch whose turns a new chat starts with. */
  branchId?: string;
}

/** What comes before the UUID in a provisional id, on the layouts that have them. */
export const PROVISIONAL_TAGS: Partial<Record<LayoutName, string>> = {
  shell: 'local-chatgpt%3A',
  classic: 'WEB:',
};

export const isInProgress = (reply: Reply | null | undefined) =>
  reply?.state === 'thinking' || reply?.state === 'streaming';
