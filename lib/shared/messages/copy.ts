import * as v from 'valibot';
import type { PagePiece } from '../collected/page-pieces';
import { defineMessage } from './channel';

export interface ClipboardText {
  text: string;
  html?: string;
}

/** Asks the worker to write what a page showed as Markdown and as HTML. It stores none of it. */
export const formatForClipboard = defineMessage<PagePiece[], ClipboardText>(
  'copy:format',
  ['page'],
  v.custom<PagePiece[]>(Array.isArray),
);
