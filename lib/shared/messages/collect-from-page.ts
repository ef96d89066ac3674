import * as v from 'valibot';
import { defineMessage } from './channel';

export interface PageRequest {
  id: string;
  /** `pointed-reply` is the one last right-clicked. */
  source: 'selection' | 'pointed-reply' | 'latest-reply';
}

export interface PageOutcome {
  isStored: boolean;
  /** The confirmation, or why nothing was stored. */
  text: string;
  /** Whether the tab showed `text` to the user. It cannot on a page that is not a chat. */
  isShown: boolean;
}

export const collectFromPage = defineMessage<PageRequest, PageOutcome>(
  'collected:from-page',
  ['extension'],
  v.object({ id: v.string(), source: v.picklist(['selection', 'pointed-reply', 'latest-reply']) }),
);
