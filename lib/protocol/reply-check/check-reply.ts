import { readBootReply } from '../boot-reply';
import { splitBubble } from '../prefix';
import { type Report, readReport } from '../report/report';
import { checkAnswer, type Finding } from './check-answer';

export interface CheckRequest {
  /** The user's message, prefix and all. */
  message: string;
  reply: string;
  mode: string;
  /** Absent when a state declaration may have gated the command. */
  overlay?: boolean;
  /** False when the user has switched our own check off. */
  isChecked: boolean;
}

/** What we keep of a reply. */
export interface ReplyCheck {
  report?: Report;
  /** `missing`: no report while the overlay is on. `unwanted`: one while it is off. */
  reportFault?: 'missing' | 'unwanted';
  check: 'done' | 'off' | 'not-english';
  findings: Finding[];
}

/** These print fixed text and nothing else. */
const PRINT_COMMAND = /^\s*(?:template|function) ?: ?\w[\w ]{0,40}$/i;

function split(reply: string): { answer: string; report?: Report } {
  const afterBoot = reply.slice(readBootReply(reply).answerStart);
  const { report, start } = readReport(afterBoot) ?? {};
  return { answer: afterBoot.slice(0, start), report };
}

/** The words of a reply's answer, also in a language that puts no spaces between them. */
export function countWords(reply: string): number {
  let count = 0;
  const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
  // By line, since the segmenter slows down on a long text.
  for (const line of split(reply).answer.replace(/\b-\b/g, '').split('\n'))
    for (const { isWordLike } of segmenter.segment(line)) if (isWordLike) count++;
  return count;
}

export function checkReply({ message, reply, mode, overlay, isChecked }: CheckRequest): ReplyCheck {
  const { words } = splitBubble(message);
  const { answer, report } = split(reply);
  const findings = isChecked ? checkAnswer(answer, words, mode) : [];

  const review: ReplyCheck = { report, check: findings ? 'done' : 'not-english', findings: findings ?? [] };
  if (!isChecked) review.check = 'off';
  if (report && overlay === false) review.reportFault = 'unwanted';
  if (!report && overlay && answer.trim() && !PRINT_COMMAND.test(words.trim()))
    review.reportFault = 'missing';
  return review;
}
