import * as v from 'valibot';
import { defineMessage } from './channel';

const REQUESTS = ['use-folder', 'use-downloads', 'switch-off', 'check', 'write', 'set-aside'] as const;

/** `check` writes only if something has changed. `set-aside` first renames the files that were left alone. */
export type DiskRequest = (typeof REQUESTS)[number];

/** Answers once the work has ended, with the number of items taken in from the folder. A failure is in the status. */
export const askDiskCopy = defineMessage<DiskRequest, number>(
  'disk-copy',
  ['extension'],
  v.picklist(REQUESTS),
);
