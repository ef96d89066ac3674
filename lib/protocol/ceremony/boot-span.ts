import { createBootFlattener, LABEL, TITLE } from '../boot-reply';
import type { Cycle } from '../prefix';
import { isBareNone } from '../report/ratings';
import { type BlockLine, type BlockSpan, blockLinesOf } from './block-lines';

interface Field {
  label: string;
  words: string;
  block: number;
}

const AUDIT = ['AUDIT', 'Adherence', 'Interpretation', 'Fidelity', 'Noise delta', 'Tensions'];
const LABELS = ['MANDATES', ...AUDIT, 'ACK', 'CYCLE', 'STANCE'];
const TRANSLATED_STANCE = /^\p{Lu}{2,} ?:/u;

/** Each label comes once. Only Cycle 3 has mandates and an audit, which some models put after the ACK. */
function mayFollow(fields: Field[], label: string, cycle: Cycle): boolean {
  const has = (name: string): boolean => fields.some((field) => field.label === name);
  const before = fields.at(-1)?.label ?? '';
  if (has(label)) return false;
  if (label === 'CYCLE' || label === 'STANCE') return before === LABELS[LABELS.indexOf(label) - 1];
  if (label === 'ACK' || cycle !== 3) return label === 'ACK';
  if (label === 'MANDATES' || label === 'AUDIT') return true;
  return AUDIT.includes(before) && !(before === 'Tensions' && has('ACK'));
}

/** Adds the line to `fields` if it is part of the form: it opens with a label, or gives the last label's words. */
function take(fields: Field[], { content, block, isListed }: BlockLine, cycle: Cycle): boolean {
  const last = fields.at(-1);
  const isInBlock = last?.block === block;
  const line = isInBlock && last.label === 'CYCLE' ? content.replace(TRANSLATED_STANCE, 'STANCE:') : content;
  const [lead, ...parts] = line.split(LABEL);
  const nameOf = (written = ''): string =>
    LABELS.find((label) => label.toLowerCase() === written.toLowerCase()) ?? '';
  if (!lead && mayFollow(fields, nameOf(parts[0]), cycle)) {
    for (let index = 0; index < parts.length; index += 2) {
      const [written = '', words = ''] = parts.slice(index, index + 2);
      const label = nameOf(written);
      if (mayFollow(fields, label, cycle)) fields.push({ label, words, block });
      else (fields.at(-1) as Field).words += `${written}${/^(?:ACK|CYCLE)$/.test(label) ? ' ' : ':'}${words}`;
    }
    return true;
  }
  if (!last) return TITLE.test(content) && !/\d/.test(content.replace(`${cycle}`, ''));
  const isEmpty = !last.words.trim();
  const isAckToCome = !fields.some(({ label }) => label === 'ACK');
  const continues = /^(?:ACK|CYCLE|STANCE)$/.test(last.label)
    ? last.label === 'STANCE' && isEmpty && isInBlock
    : (isInBlock && (isListed || isEmpty)) || (isEmpty && (isListed || isAckToCome));
  if (continues) Object.assign(last, { block, words: isEmpty ? content : `${last.words}; ${content}` });
  return continues;
}

/** A streaming line is hidden from its first letter, so `STA` must count as `STANCE:`. */
function mayBecomeLabel(fields: Field[], content: string, cycle: Cycle): boolean {
  const opening = content.replace(/^[*_]+|[*_]+$/g, '');
  return LABELS.some(
    (label) =>
      mayFollow(fields, label, cycle) && `${label === 'ACK' ? 'ACK CYCLE' : label}:`.startsWith(opening),
  );
}

/** The stance, any tensions, and words where the form has none, as in `ACK CYCLE: 1 Paris`. */
function noteOf({ label, words }: Field): string {
  const text = words.replace(/^[ -]* | [-•|/] ?$/g, '').trim();
  if (label === 'STANCE') return text;
  if (label === 'Tensions') return text && !isBareNone(text) ? `${label}: ${text}` : '';
  const rest = label === 'CYCLE' ? text.replace(/^\d\W*(?:Rebase|Validation|Audit)\b|^\d/i, '') : text;
  return /^(?:ACK|CYCLE|AUDIT)$/.test(label) && /[^\p{P}\s|]/u.test(rest) ? rest.trim() : '';
}

/** The blocks that open a reply and hold only the form's lines. `ack` is the cycle that they acknowledge. */
export function findBootSpan(
  blocks: string[],
  cycle: Cycle,
  isStreaming: boolean,
): BlockSpan & { ack?: number; stance: string } {
  const fields: Field[] = [];
  let other: BlockLine | undefined;
  for (const line of blockLinesOf(blocks, createBootFlattener)) {
    if (isStreaming && line.isLast && mayBecomeLabel(fields, line.content, cycle)) break;
    if (take(fields, line, cycle)) continue;
    other = line;
    break;
  }
  const end = other?.block ?? blocks.length;
  const wordsOf = (name: string): string => fields.find(({ label }) => label === name)?.words ?? '';
  // Half of "Tensions: none" would flash in the label.
  const settled = isStreaming && !other && fields.at(-1)?.label !== 'STANCE' ? fields.slice(0, -1) : fields;
  const hidden = settled.filter(({ block }) => block < end);
  const stanceFirst = hidden.toSorted((a, b) => Number(b.label === 'STANCE') - Number(a.label === 'STANCE'));
  return {
    start: 0,
    end,
    notes: stanceFirst.map(noteOf).filter(Boolean),
    ack: Number.parseInt(wordsOf('CYCLE'), 10) || undefined,
    stance: wordsOf('STANCE').trim(),
    hasLabel: fields.some(({ block }) => block < end),
  };
}
