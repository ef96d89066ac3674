import { createBootFlattener, LABEL, LIST_MARK, readBootReply, TITLE } from '../boot-reply';
import { declinesProtocol } from '../decline';
import type { Cycle } from '../prefix';
import { withoutEmphasis } from '../reply-lines';
import { type BlockLine, isIntroduced, type TextRange, wholeBlocks } from './blocks';
import { mayAskForBoot } from './question';
import { isAuditTalk, isMandate, isStanceInOwnWords, isStanceTalk, mayRefuse } from './stance';

const BARE = {
  ack: /^[\p{P}\s|]*$/u,
  cycle: /^ ?[123][\p{P}\s|]*(?:(?:Rebase|Validation|Audit)[\p{P}\s|]*)?$/iu,
};
const COLUMN_TITLES =
  /^(?:[\s|:*>_-]|field|item|label|key|value|status|result|output|ack|cycle|stance|audit)*$/i;

interface Walk {
  /** The words after each label so far. */
  values: Map<string, string>;
  label: string;
}

function mayFollow(label: string, { values, label: before }: Walk, cycle: Cycle): boolean {
  if (values.has(label)) return false;
  if (label === 'ack') return true;
  if (label === 'cycle') return before === 'ack';
  if (label === 'stance') return before === 'cycle';
  // After the audit, a field that it left out is likelier a heading of the answer.
  const isInAudit = values.has('audit') && !/^(?:stance|tensions)$/.test(before);
  return cycle === 3 && (label === 'mandates' || label === 'audit' || isInAudit);
}

/** Takes a line that opens with a label in its place. */
function takeLabelled(walk: Walk, content: string, cycle: Cycle): boolean {
  const [before, ...parts] = content.split(LABEL);
  if (before || !parts[0] || !mayFollow(parts[0].toLowerCase(), walk, cycle)) return false;
  for (let index = 0; index < parts.length; index += 2) {
    const [label = '', words = ''] = parts.slice(index, index + 2);
    const isNext = mayFollow(label.toLowerCase(), walk, cycle);
    if (isNext) walk.label = label.toLowerCase();
    walk.values.set(walk.label, isNext ? words : `${walk.values.get(walk.label)}${label}${words}`);
  }
  return true;
}

/** Whether no value so far can be an answer. Only the audit's fields, closed by the ACK, are free text. */
function holdsNoAnswer({ values }: Walk, question: string, goesOn: boolean): boolean {
  let isClosed = true;
  for (const [label, words] of values) {
    const value = words.trim();
    if (label === 'ack') isClosed = false;
    if (label === 'ack' || label === 'cycle') {
      if (!BARE[label].test(value)) return false;
    } else if (label === 'stance') {
      const isStance = isStanceTalk(value, question) || (goesOn && isStanceInOwnWords(value, question));
      if (mayRefuse(value) || (question && !isStance)) return false;
    } else if (question && label === 'mandates') {
      if (!value.split(/(?<=\.) |(?:^| )- /).every(isMandate)) return false;
    } else if (question && (label === 'audit' || !isClosed) && !isAuditTalk(value, question)) return false;
  }
  return true;
}

/** A line without a label, which counts only if boot output goes on after it. */
function mayContinue({ label, values }: Walk, line: BlockLine, before: BlockLine | undefined): boolean {
  if (label === 'mandates') return line.isListItem || line.block === before?.block || line.content[0] === '|';
  const isEmpty = !values.get(label)?.trim();
  return (
    values.has('audit') &&
    !/^(?:ack|cycle|stance)$/.test(label) &&
    line.isListItem &&
    (isEmpty || /^\s/.test(line.text))
  );
}

/** The index of the last line of the boot output that opens at `first`, or -1. A handshake has no `question`. */
function findLast(
  lines: BlockLine[],
  contents: string[],
  first: number,
  cycle: Cycle,
  question: string,
): number {
  const walk: Walk = { values: new Map(), label: '' };
  const lastWritten = contents.findLastIndex(Boolean);
  let last = -1;
  for (let index = first; index < lines.length; index++) {
    const line = lines[index] as BlockLine;
    const content = contents[index] ?? '';
    const isStanceBelow =
      walk.label === 'stance' && !walk.values.get('stance')?.trim() && line.block === lines[index - 1]?.block;
    const hadStance = walk.values.has('stance');
    if (!content) continue;
    if (!takeLabelled(walk, content, cycle)) {
      if (isStanceBelow) walk.values.set('stance', content);
      else if (mayContinue(walk, line, lines[index - 1]) && (!question || isMandate(content))) continue;
      else break;
    }
    if (!holdsNoAnswer(walk, question, index < lastWritten)) return hadStance && !isStanceBelow ? last : -1;
    if (!/^(?:ack|mandates|audit)$/.test(walk.label)) last = index;
  }
  return last;
}

/** Where a reply has the output of `cycle` in blocks of its own. */
export function findBootSpan(
  reply: string,
  lines: BlockLine[],
  cycle: Cycle,
  question: string,
): TextRange | undefined {
  if (/partially applied/i.test(withoutEmphasis(reply)) || declinesProtocol(reply, question))
    return undefined;
  const flatten = createBootFlattener();
  const contents = lines.map((line, index) => {
    if (line.block !== lines[index - 1]?.block) flatten('');
    return (
      flatten(line.text).replace(LIST_MARK, '') || (COLUMN_TITLES.test(line.content) ? '' : line.content)
    );
  });
  const isTitle = (content = 'none'): boolean =>
    TITLE.test(content) && !/\d/.test(content.replace(String(cycle), ''));
  const acks = contents.flatMap((content, index) => (/\bACK\b/.test(content) ? index : []));

  function spanFrom(opening: number): TextRange | undefined {
    let first = opening;
    while (isTitle(contents[first - 1])) first--;
    // Further down, the same lines may be the answer showing the format.
    if (first > 0 && (isIntroduced(lines, first) || lines[opening]?.isQuoted)) return undefined;
    const span = wholeBlocks(lines, first, findLast(lines, contents, opening, cycle, question));
    const read = readBootReply(span ? reply.slice(span.start, span.end) : '');
    const isShownAgain = first === 0 && acks.length > 1;
    if (!isShownAgain && mayAskForBoot(question, Boolean(read.audit ?? read.mandates[0]))) return undefined;
    return read.acks.length === 1 && read.acks[0]?.cycle === cycle ? span : undefined;
  }

  // Where the mandates may hold an answer, what follows them can still fold.
  for (const label of ['MANDATES', 'AUDIT', 'ACK']) {
    const opening = contents.findIndex((content) => content.startsWith(label));
    const span = opening >= 0 && opening <= (acks[0] ?? -1) && spanFrom(opening);
    if (span) return span;
  }
  return undefined;
}
