import { createBootFlattener, LABEL, LIST_MARK, readBootReply, TITLE } from '../boot-reply';
import { declinesProtocol } from '../decline';
import type { Cycle } from '../prefix';
import { type BlockLine, isIntroduced, type Span, wholeBlocks } from './blocks';
import { isStanceTalk, mayHoldAnswer, mayRefuse, mayRunOn } from './stance';

const ASKS_ABOUT_IT = /\b(?:ack|acknowledg\w+|bootloader|cycle|stance)\b/i;
const BARE = {
  ack: /^[^\p{L}\p{N}]*$/u,
  cycle: /^ ?[123][^\p{L}\p{N}]*(?:(?:Rebase|Validation|Audit)\W*)?$/iu,
};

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

/** A line without a label, which counts only if boot output goes on after it. */
function mayContinue({ label, values }: Walk, line: BlockLine, before: BlockLine | undefined): boolean {
  const isEmpty = !values.get(label)?.trim();
  if (label === 'mandates') return line.isListItem || line.block === before?.block || line.content[0] === '|';
  return (
    values.has('audit') &&
    !/^(?:ack|cycle|stance)$/.test(label) &&
    line.isListItem &&
    (isEmpty || /^\s/.test(line.text))
  );
}

/** The index of the last line of the boot output that opens at `first`, or -1 if an answer may be part of it. */
function findLast(
  lines: BlockLine[],
  contents: string[],
  first: number,
  cycle: Cycle,
  isAlone: boolean,
): number {
  const walk: Walk = { values: new Map(), label: '' };
  let last = -1;
  let lastLabel = '';
  for (let index = first; index < lines.length; index++) {
    const line = lines[index] as BlockLine;
    const content = contents[index] ?? '';
    const isStanceBelow =
      walk.label === 'stance' && !walk.values.get('stance')?.trim() && isStanceTalk(content);
    if (!content) continue;
    if (takeLabelled(walk, content, cycle)) {
      if (/^(?:ack|mandates|audit)$/.test(walk.label)) continue;
    } else if (isStanceBelow && line.block === lines[index - 1]?.block) walk.values.set('stance', content);
    else if (mayContinue(walk, line, lines[index - 1])) continue;
    else break;
    last = index;
    lastLabel = walk.label;
  }
  const value = (label: string): string => walk.values.get(label)?.trim() ?? '';
  const isBare = BARE.ack.test(value('ack')) && BARE.cycle.test(value('cycle') || '1');
  const runsOn = !isAlone && (mayHoldAnswer(value('stance')) || mayRunOn(value(lastLabel)));
  return isBare && !runsOn && !mayRefuse(value('stance')) ? last : -1;
}

/** Where a reply has the output of `cycle` in blocks of its own. `words` are the user's, and none in a handshake. */
export function findBootSpan(
  reply: string,
  lines: BlockLine[],
  cycle: Cycle,
  words: string,
): Span | undefined {
  const flatten = createBootFlattener();
  const contents = lines.map((line, index) => {
    if (line.block !== lines[index - 1]?.block) flatten('');
    return flatten(line.text).replace(LIST_MARK, '');
  });
  const opening = contents.findIndex((content) => /^(?:ACK|MANDATES|AUDIT)/.test(content));
  if (opening < 0 || /partially applied/i.test(reply) || declinesProtocol(reply)) return undefined;

  let first = opening;
  const isTitle = (content = 'none'): boolean => !content || TITLE.test(content);
  while (isTitle(contents[first - 1])) first--;
  // Further down, the same lines may be the answer showing the format.
  if (first > 0 && (isIntroduced(lines, first) || ASKS_ABOUT_IT.test(words) || lines[opening]?.isQuoted))
    return undefined;

  const last = findLast(lines, contents, opening, cycle, !words.trim());
  const span = wholeBlocks(lines, first, last);
  if (!span) return undefined;
  const { acks } = readBootReply(reply.slice(span.start, span.end));
  return acks.length === 1 && acks[0]?.cycle === cycle ? span : undefined;
}
