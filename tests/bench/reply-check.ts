import { checkReply } from '../corpus/load-check.ts';
import { FORMS } from '../unit/protocol/report-forms.ts';
import type { Measurement } from './measurement.ts';

const PROSE = `That's a great question, and the answer depends on the workload. A B-tree keeps its keys sorted in
pages, so a lookup reads one page for each level; writes split a page when it is full.

- **Range scans:** the leaves are linked, so \`BETWEEN\` reads them in order.
- **Point lookups:** a hash index is faster, but it has to be rebuilt as the table grows.

`;

/** Each aims at a place where a pattern could backtrack or a loop could rescan. */
const HOSTILE = [
  ' ',
  '\n',
  'a',
  'a. ',
  'a, ',
  '"',
  "'a ",
  '“',
  '`',
  '*',
  '- ',
  '| a ',
  'really ',
  "you're really so, ",
  'if you want, ',
  'Great point. ',
  'Do you? ',
  'Severity: Low ',
  'Overlay Turn Report:\n',
  'Hi Sam,\n',
];

const fill = (piece: string, length: number): string =>
  piece.repeat(Math.ceil(length / piece.length)).slice(0, length);

/** Processor time per run, which a busy machine distorts less than it does the clock. */
function meanMs(reply: string, runs: number): number {
  const request = {
    message: 'Compare the two indexes.',
    reply,
    mode: 'Creative',
    overlay: true,
    isChecked: true,
  };
  const start = process.threadCpuUsage();
  for (let run = 0; run < runs; run++) checkReply(request);
  const { user, system } = process.threadCpuUsage(start);
  return (user + system) / 1000 / runs;
}

/** The slowest hostile text of this length, as an answer or as the body of a report. */
function worstMs(length: number, runs: number): number {
  const texts = HOSTILE.map((piece) => fill(piece, length));
  const replies = texts.flatMap((text) => [`The ${text}.`, `Overlay Turn Report:\n${text}.`]);
  return Math.max(...replies.map((reply) => meanMs(reply, runs)));
}

export function benchReplyCheck(): Measurement[] {
  const reply = `${fill(PROSE, 10_000 - FORMS.headings.length)}\n${FORMS.headings}`;
  const first = meanMs(reply, 1);
  const usual = meanMs(reply, 200);
  const worst = worstMs(10_000, 20);
  // Linear time gives about 10, more with garbage collection; quadratic time would give 100.
  const growth = worstMs(100_000, 2) / worst;
  return [
    { measure: 'Reply check, 10,000 characters with a report', value: usual, unit: 'ms', target: 5 },
    { measure: 'Reply check, first run, which compiles the rules', value: first, unit: 'ms' },
    { measure: 'Reply check, slowest hostile 10,000 characters', value: worst, unit: 'ms' },
    { measure: 'Reply check, hostile text ten times as long', value: growth, unit: '× the time', target: 30 },
  ];
}
