import * as v from 'valibot';
import { defineMessage } from './channel';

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
