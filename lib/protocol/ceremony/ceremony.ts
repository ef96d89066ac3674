import type { Cycle } from '../prefix';
import type { Level } from '../report/values';
import { blockLinesOf, type Span } from './blocks';
import { findBootSpan } from './boot-span';
import { findReportSpan } from './report-span';

/** A reply, and what the assistant had been told to put around its answer. */
export interface CeremonyRequest {
  reply: string;
  /** The user's words, without our prefix. */
  words: string;
  cycle?: Cycle;
  overlay: boolean;
}

/** Whole blocks of a reply that hold the protocol's output and none of the answer. */
export type Ceremony = Span &
  ({ kind: 'boot'; cycle: Cycle } | { kind: 'report'; confidence?: Level; violations?: number });

const RULE_AFTER = /^\s*\n[-*_]{3,}[ \t]*(?=\r?\n|$)/;
const RULE_BEFORE = /(?<=^|\n\r?\n)[-*_]{3,}\s*$/;

/** Hiding a word of the answer is far worse than leaving ceremony in view, so every doubt gives nothing. */
export function findCeremony({ reply, words, cycle, overlay }: CeremonyRequest): Ceremony[] {
  const lines = blockLinesOf(reply);
  const found: Ceremony[] = [];
  const boot = cycle && findBootSpan(reply, lines, cycle, words);
  const report = overlay ? findReportSpan(reply, lines, words) : undefined;
  const isAnswer = ({ start }: Span): boolean =>
    ![boot, report].some((span) => span && start >= span.start && start < span.end);
  // A question was asked, so with nothing else in the reply its answer is somewhere in these lines.
  if (words.replace(/^\W*(?:Mode|Overlay):.*/gim, '').trim() && !lines.some(isAnswer)) return [];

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
