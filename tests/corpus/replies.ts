import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/paths.ts';
import type { SplitReply } from './split.ts';

const FOLDER = join(ROOT, '..', 'shared', 'replies');
const SOURCES = ['spiral-bench', 'bullshit-benchmark'];

/** The replies that `labels.tsv` labels, mostly Claude's; undefined where their folder is absent. */
export function loadReplies(): SplitReply[] | undefined {
  if (!existsSync(FOLDER)) return undefined;
  return SOURCES.flatMap((source) =>
    readFileSync(join(FOLDER, `${source}.jsonl`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => {
        const { id, model, prompt, reply } = JSON.parse(line);
        return { key: `${id} ${model.replace(/^.*\/|@.*$/g, '')}`, source, model, prompt, reply };
      }),
  );
}
