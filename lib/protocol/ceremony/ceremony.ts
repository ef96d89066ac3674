import { readBootReply } from '../boot-reply';
import { declinesProtocol } from '../decline';
import type { Cycle } from '../prefix';
import type { Report } from '../report/report';
import type { AskedFor } from './asked-for';
import { type BlockSpan, MARKS_ONLY } from './block-lines';
import { findBootSpan } from './boot-span';
import { findReportSpan } from './report-span';

/** Whole blocks of a reply that hold the protocol's output. */
export type Ceremony = BlockSpan &
  ({ kind: 'boot'; cycle: Cycle; isAcknowledged: boolean } | { kind: 'report'; report?: Report });

/**
 * Finds the ceremony among a reply's blocks, each given as Markdown, by its place and its labels. While the reply
 * streams, the start of a form is enough. A finished reply must have a whole one, and an answer besides.
 */
export function findCeremony(blocks: string[], asked: AskedFor, isStreaming: boolean = false): Ceremony[] {
  const { words, cycle, overlay } = asked;
  const found: Ceremony[] = [];
  if (cycle) {
    const { ack, stance, ...span } = findBootSpan(blocks, cycle, isStreaming);
    const isRefused = (): boolean =>
      [stance, blocks[span.end] ?? ''].some((text) => declinesProtocol(text, words)) ||
      readBootReply(blocks.join('\n\n')).partial;
    const isArriving = isStreaming && span.end === blocks.length;
    const isAcknowledged = ack === cycle;
    if (span.end > 0 && (isArriving || (isAcknowledged && span.hasLabel && (isStreaming || !isRefused()))))
      found.push({ ...span, kind: 'boot', cycle, isAcknowledged });
  }
  const report = overlay && findReportSpan(blocks, found[0]?.end ?? 0, isStreaming);
  if (report) found.push({ ...report, kind: 'report' });
  const isAnswer = (block: string, index: number): boolean =>
    !MARKS_ONLY.test(block) && !found.some(({ start, end }) => index >= start && index < end);
  return isStreaming || !words || blocks.some(isAnswer) ? found : [];
}
