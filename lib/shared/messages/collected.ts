import * as v from 'valibot';
import type { Piece } from '../collected/pieces';
import { defineMessage } from './channel';

/** Writes what a tab has read of its page as Markdown. It stores nothing. */
export const requestMarkdown = defineMessage<Piece[], string>(
  'collected:markdown',
  ['page'],
  v.custom<Piece[]>(Array.isArray),
);

export interface Collection {
  /** Made once for each click or key press, so that a repeated request stores nothing twice. */
  id: string;
  texts: string[];
  /** The chat's address. A private chat gives none, and then the next two are not kept either. */
  url?: string;
  chatTitle?: string;
  /** The user's words that the texts answer. */
  question?: string;
}

export interface AddedItem {
  /** "Domain - Title", or as much of that as the item has. */
  label: string;
  title: string;
  project: string;
}

/** All that the sender learns is the labels of the texts that it sent. */
export const addItems = defineMessage<Collection, AddedItem[]>(
  'collected:add',
  ['page', 'extension'],
  v.object({
    id: v.string(),
    texts: v.array(v.string()),
    url: v.optional(v.string()),
    chatTitle: v.optional(v.string()),
    question: v.optional(v.string()),
  }),
);

/** Moves to the bin what the sending tab has just stored under this id. */
export const undoCollection = defineMessage<string>('collected:undo', ['page'], v.string());

export interface ItemLabels {
  id: string;
  title: string;
  project: string;
}

/** Gives a title and a project to the item that the sending tab has stored under this id. */
export const labelCollection = defineMessage<ItemLabels>(
  'collected:label',
  ['page'],
  v.object({ id: v.string(), title: v.string(), project: v.string() }),
);

/** The project of the chat's earlier items, for the item that the sending tab has stored under this id. May be empty. */
export const requestChatProject = defineMessage<string, string>(
  'collected:chat-project',
  ['page'],
  v.string(),
);

export const openCollected = defineMessage<null>('collected:open', ['page', 'extension'], v.null());
