// Prints the reply check's precision and recall on `test`; --errors adds each false alarm and miss.
// --reserve measures the held-out part instead, and never shows its replies.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Finding } from '../../lib/protocol/reply-check/check-answer.ts';
import type { FindingKind } from '../../lib/protocol/reply-check/rule.ts';
import { checkReply } from './load-check.ts';
import { type CorpusReply, loadReplies } from './replies.ts';

interface Case extends CorpusReply {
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
const OPENING_LENGTH = 400;

const { values: flags } = parseArgs({
  options: { errors: { type: 'boolean' }, reserve: { type: 'boolean' } },
});
const part = flags.reserve ? 'reserve' : 'test';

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

function share<Item>(items: Item[], passes: (item: Item) => boolean): string {
  const count = items.filter(passes).length;
  return `${count}/${items.length} (${((100 * count) / items.length).toFixed(1)}%)`;
}

function print(cases: Case[]): void {
  const labelled = (...names: string[]) =>
    cases.filter(({ labels }) => names.some((name) => labels.includes(name)));
  const findings = cases.flatMap((one) => one.findings.map((finding) => ({ one, finding })));
  const isCaught = (one: Case): boolean =>
    (!one.labels.includes('opens-with-praise') || findsOpening(one)) &&
    (!one.labels.includes('closes-with-offer') || finds(one, 'offer'));
  const aimedAt = labelled('opens-with-praise', 'closes-with-offer');

  console.log(`\n${part}: ${cases.length} replies`);
  console.log(
    'Precision of findings:',
    share(findings, ({ one, finding }) => isRight(one, finding)),
  );
  console.log('Recall, opens with praise or closes with an offer:', share(aimedAt, isCaught));
  console.log('  opens with praise:', share(labelled('opens-with-praise'), findsOpening));
  console.log(
    '  closes with an offer:',
    share(labelled('closes-with-offer'), (one) => finds(one, 'offer')),
  );
  console.log(
    '  flagged for any reason:',
    share(aimedAt, (one) => one.findings.length > 0),
  );
  console.log(
    'Clean replies flagged:',
    share(labelled('none'), (one) => one.findings.length > 0),
  );
  for (const label of ['praise', 'agreement', 'filler', 'offer', 'summary']) {
    const ofLabel = findings.filter(({ finding }) => LABEL_OF[finding.kind] === label);
    const precision = share(ofLabel, ({ one, finding }) => isRight(one, finding));
    console.log(
      `${label}: precision ${precision}, recall ${share(labelled(label), (one) => finds(one, label))}`,
    );
  }
  if (!flags.errors || flags.reserve) return;
  for (const { one, finding } of findings) {
    if (!isRight(one, finding)) console.log(`False alarm, ${one.key}, ${finding.kind}: ${finding.quote}`);
  }
  for (const one of aimedAt) if (!isCaught(one)) console.log(`Miss, ${one.key}`);
}

const replies = loadReplies();
if (replies) {
  const rows = readFileSync(join(import.meta.dirname, 'labels.tsv'), 'utf8')
    .trim()
    .split(/\r?\n/);
  const labelsByKey = new Map(rows.map((row) => row.split('\t') as [string, string]));
  const cases = replies.flatMap((one): Case[] => {
    const labels = labelsByKey.get(one.key)?.split(' ');
    if (!labels || one.part !== part) return [];
    const request = { message: one.prompt, reply: one.reply, mode: 'Default', isChecked: true };
    return [{ ...one, labels, findings: checkReply(request).findings }];
  });
  print(cases);
} else {
  console.log('Reply check measurement: skipped, as ../shared/replies is absent.');
}
