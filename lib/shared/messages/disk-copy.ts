import * as v from 'valibot';
import { defineMessage } from './channel';

const REQUESTS = [
  'use-folder',
  'use-downloads',
  'switch-off',
  'check',
  'write',
  'dismiss-notes',
  'offer-answered',
] as const;

/** `check` writes only if something has changed. `offer-answered` ends the offer of another computer's settings. */
export type DiskRequest = (typeof REQUESTS)[number];

/** Answers once the work has ended, with the number of items taken in from the folder. A failure is in the status. */
export const askDiskCopy = defineMessage<DiskRequest, number>(
  'disk-copy',
  ['extension'],
  v.picklist(REQUESTS),
);
