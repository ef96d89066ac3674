import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/paths.ts';

const FOLDER = join(ROOT, '..', 'shared', 'replies', 'more');
const RESERVE_PERCENT = 21;

export type Side = 'reserve' | 'tuning';

export interface SplitReply {
  /** The source's id and the model with its variant, since several answer one prompt. */
  key: string;
  source: string;
  model: string;
  prompt: string;
  reply: string;
}

/**
 * A whole conversation, or all answers to one prompt, fall on one side, as they repeat each other's phrases.
 * No prompt has two ids, and none is also in the files above `more`, so those may all be used for tuning.
 */
export function sideOf(id: string): Side {
  const conversation = id.replace(/(:|_turn)\d+$/, '');
  const hash = createHash('sha256').update(conversation).digest();
  return hash.readUInt32BE() % 100 < RESERVE_PERCENT ? 'reserve' : 'tuning';
}

function readSource(source: string, side: Side): SplitReply[] {
  const lines = readFileSync(join(FOLDER, `${source}.jsonl`), 'utf8')
    .trim()
    .split('\n');
  return lines.flatMap((line) => {
    const { id, model, prompt, reply } = JSON.parse(line);
    if (sideOf(id) !== side) return [];
    return [{ key: `${id} ${model.replace(/^.*\//, '')}`, source, model, prompt, reply }];
  });
}

/** One side of the replies beside the checkout; undefined where that folder is absent. */
export function loadSide(side: Side): SplitReply[] | undefined {
  if (!existsSync(FOLDER)) return undefined;
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.jsonl'))
    .sort()
    .flatMap((file) => readSource(file.replace(/\.jsonl$/, ''), side));
}
