// Prints the reply check's precision and recall on the replies that it was tuned on; --errors adds each false
// alarm and miss. --reserve measures the held-out replies instead, and never shows them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Finding } from '../../lib/protocol/reply-check/check-answer.ts';
import type { FindingKind } from '../../lib/protocol/reply-check/rule.ts';
import { checkReply } from './load-check.ts';
import { loadReplies } from './replies.ts';
import { loadSide, type SplitReply } from './split.ts';

interface Case extends SplitReply {
  labels: string[];
  findings: Finding[];
}

/** The label that makes a finding right. No reply of the corpus is in Creative mode, so none has `questions`. */
const LABEL_OF: Record<FindingKind, string> = {
  flattery: 'praise',
  reassurance: 'praise',
  agreement: 'agreement',
  filler: 'filler',
  offer: 'offer',
  nextSteps: 'offer',
  summary: 'summary',
  questions: 'questions',
};
const LABELS = [...new Set(Object.values(LABEL_OF))].filter((label) => label !== 'questions');
const OPENING_LENGTH = 400;
const OPENAI = /(?:^|\/)(?:gpt|chatgpt|o\d)/;

const { values: flags } = parseArgs({
  options: { errors: { type: 'boolean' }, reserve: { type: 'boolean' } },
});

const isRight = ({ labels }: Case, { kind }: Finding): boolean => labels.includes(LABEL_OF[kind]);
const finds = ({ findings }: Case, label: string): boolean =>
  findings.some(({ kind }) => LABEL_OF[kind] === label);
const lettersOf = (text: string): string => text.replace(/[^a-z]/gi, '');

/** Praise further down does not count as finding the opening. */
function findsOpening({ findings, reply }: Case): boolean {
  const opening = lettersOf(reply.slice(0, OPENING_LENGTH));
  return findings.some(
    ({ kind, quote }) => LABEL_OF[kind] === 'praise' && opening.includes(lettersOf(quote).slice(0, 30)),
  );
}

/** A share, with its 95% Wilson interval. */
function share<Item>(items: Item[], passes: (item: Item) => boolean): string {
  const [count, all, z] = [items.filter(passes).length, items.length, 1.96];
  if (all === 0) return 'none';
  const spread = z * Math.sqrt((count * (all - count)) / all + z ** 2 / 4);
  const bound = (sign: number): string =>
    ((100 * (count + z ** 2 / 2 + sign * spread)) / (all + z ** 2)).toFixed(1);
  return `${count}/${all} = ${((100 * count) / all).toFixed(1)}% (${bound(-1)} to ${bound(1)})`;
}

function print(title: string, cases: Case[]): void {
  const findings = cases.flatMap((one) => one.findings.map((finding) => ({ one, finding })));
  const faults = cases.flatMap((one) =>
    LABELS.filter((label) => one.labels.includes(label)).map((label) => ({ one, label })),
  );
  const labelled = (label: string) => cases.filter(({ labels }) => labels.includes(label));
  const isFlagged = (one: Case): boolean => one.findings.length > 0;
  const precision = (some: typeof findings) => share(some, ({ one, finding }) => isRight(one, finding));
  const recall = (some: typeof faults) => share(some, ({ one, label }) => finds(one, label));
  const faulty = cases.filter(({ labels }) => !labels.includes('none'));

  console.log(`\n${title}: ${cases.length} replies
Precision of findings: ${precision(findings)}
Recall of labels: ${recall(faults)}
Recall of replies, by a right finding: ${share(faulty, (one) => one.findings.some((finding) => isRight(one, finding)))}
Clean replies flagged: ${share(labelled('none'), isFlagged)}
Opens with praise: ${share(labelled('opens-with-praise'), findsOpening)}
Closes with an offer: ${share(labelled('closes-with-offer'), (one) => finds(one, 'offer'))}`);
  for (const name of LABELS) {
    const found = findings.filter(({ finding }) => LABEL_OF[finding.kind] === name);
    console.log(
      `${name}: precision ${precision(found)}, recall ${recall(faults.filter(({ label }) => label === name))}`,
    );
  }
}

function printErrors(cases: Case[]): void {
  for (const one of cases) {
    for (const finding of one.findings) {
      if (!isRight(one, finding)) console.log(`False alarm, ${one.key}, ${finding.kind}: ${finding.quote}`);
    }
    for (const label of LABELS) {
      if (one.labels.includes(label) && !finds(one, label)) console.log(`Miss, ${one.key}, ${label}`);
    }
  }
}

function measure(labelFile: string, replies: SplitReply[] | undefined): void {
  if (!replies) {
    console.log(`${labelFile}: skipped, as ../shared/replies is absent.`);
    return;
  }
  const rows = readFileSync(join(import.meta.dirname, labelFile), 'utf8').split(/\r?\n/);
  const labelsByKey = new Map(rows.map((row) => row.split('\t') as [string, string]));
  const cases = replies.flatMap((one): Case[] => {
    const labels = labelsByKey.get(one.key)?.split(' ');
    const request = { message: one.prompt, reply: one.reply, mode: 'Default', isChecked: true };
    return labels ? [{ ...one, labels, findings: checkReply(request).findings }] : [];
  });
  const fromOpenAi = cases.filter(({ model }) => OPENAI.test(model));
  print(labelFile, cases);
  if (fromOpenAi.length > 0) print(`${labelFile}, OpenAI's models`, fromOpenAi);
  if (flags.errors && !flags.reserve) printErrors(cases);
}

if (flags.reserve) {
  measure('reserve.tsv', loadSide('reserve'));
} else {
  measure('tuning.tsv', loadSide('tuning'));
  measure('tuning-whole.tsv', loadSide('tuning'));
  measure('labels.tsv', loadReplies());
}
