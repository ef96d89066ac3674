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
  url?: string;
}

/** A chat page may send this message and the next two. All it learns is the label of each text that it sent. */
export const addItems = defineMessage<Collection, string[]>(
  'collected:add',
  ['page', 'extension'],
  v.object({
    id: v.string(),
    texts: v.array(v.string()),
    url: v.optional(v.string()),
  }),
);

/** Moves to the bin what the sending tab has just stored under this id. */
export const undoCollection = defineMessage<string>('collected:undo', ['page'], v.string());

export const openCollected = defineMessage<null>('collected:open', ['page', 'extension'], v.null());

export type ItemChange =
  | { type: 'edit'; seq: number; text: string }
  /** `erase` is for good, and takes only what is in the bin. */
  | { type: 'bin' | 'restore' | 'erase'; seqs: number[] };

export const changeItems = defineMessage<ItemChange>(
  'collected:change',
  ['extension'],
  v.union([
    v.object({ type: v.literal('edit'), seq: v.number(), text: v.string() }),
    v.object({ type: v.picklist(['bin', 'restore', 'erase']), seqs: v.array(v.number()) }),
  ]),
);
