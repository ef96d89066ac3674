import type { Cycle } from '../prefix';
import type { Level } from '../report/values';
import type { AskedFor } from './asked-for';
import { blockLinesOf, type TextRange } from './blocks';
import { findBootSpan } from './boot-span';
import { questionIn } from './question';
import { findReportSpan } from './report-span';

export interface CeremonyRequest extends AskedFor {
  reply: string;
}

/** Whole blocks of a reply that hold the protocol's output and none of the answer. */
export type Ceremony = TextRange &
  ({ kind: 'boot'; cycle: Cycle } | { kind: 'report'; confidence?: Level; violations?: number });

const RULE_AFTER = /^\s*\n[-*_]{3,}[ \t]*(?=\r?\n|$)/;
const RULE_BEFORE = /(?<=^|\n\r?\n)[-*_]{3,}\s*$/;

/** Hiding a word of the answer is far worse than leaving ceremony in view, so every doubt gives nothing. */
export function findCeremony({ reply, words, cycle, overlay }: CeremonyRequest): Ceremony[] {
  const lines = blockLinesOf(reply);
  const found: Ceremony[] = [];
  const question = questionIn(words);
  const boot = cycle && findBootSpan(reply, lines, cycle, question);
  const report = overlay
    ? findReportSpan(reply, lines, question, boot ? boot.end - boot.start : 0)
    : undefined;
  const isAnswer = ({ start }: TextRange): boolean =>
    ![boot, report].some((span) => span && start >= span.start && start < span.end);
  // A question was asked, so with nothing else in the reply its answer is somewhere in these lines.
  if (question && !lines.some(isAnswer)) return [];

  if (boot) {
    const rule = RULE_AFTER.exec(reply.slice(boot.end, boot.end + 100))?.[0] ?? '';
    found.push({ kind: 'boot', cycle, start: boot.start, end: boot.end + rule.length });
  }
  const from = found[0]?.end ?? 0;
  if (report && report.start >= from) {
    const { start, end, report: read } = report;
    const rule = RULE_BEFORE.exec(reply.slice(from, start))?.[0] ?? '';
    const { confidence, violations } = read;
    found.push({
      kind: 'report',
      start: start - rule.length,
      end,
      confidence,
      violations: violations?.length,
    });
  }
  return found;
}
