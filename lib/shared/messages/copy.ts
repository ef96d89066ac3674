import * as v from 'valibot';
import type { Piece } from '../collected/pieces';
import { defineMessage } from './channel';

export interface ClipboardText {
  text: string;
  html?: string;
}

/** Asks the worker to write what a page showed as Markdown and as HTML. It stores none of it. */
export const formatForClipboard = defineMessage<Piece[], ClipboardText>(
  'copy:format',
  ['page'],
  v.custom<Piece[]>(Array.isArray),
);
