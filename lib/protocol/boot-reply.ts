import { linesOf } from './lines';
import { createRowReader } from './table-rows';

export interface Ack {
  cycle: 1 | 2 | 3;
  /** Empty when the model gave none. */
  stance: string;
}

export interface Audit {
  adherence?: string;
  interpretation?: string;
  fidelity?: string;
  noiseDelta?: string;
  tensions?: string;
}

export interface BootReply {
  acks: Ack[];
  mandates: string[];
  audit?: Audit;
  /** The reply reports "Bootloader partially applied". */
  partial: boolean;
  /** Where the answer after the boot lines begins. 0 when the reply does not open with boot lines. */
  answerStart: number;
}

/** The label that the next words belong to. */
type Section = 'ack' | 'cycle' | 'stance' | 'mandates' | 'audit' | keyof Audit;

interface Reading {
  reply: BootReply;
  section?: Section;
  ack?: Ack;
}

const AUDIT_FIELDS: Record<string, keyof Audit> = {
  adherence: 'adherence',
  interpretation: 'interpretation',
  fidelity: 'fidelity',
  'noise delta': 'noiseDelta',
  tensions: 'tensions',
};

// The labels that can open boot output must be in capitals, so that an answer's own "Audit:" heading is not one.
export const LABEL =
  /\b(ACK(?=[^\w]{0,4}(?:$|CYCLE|Cycle))|(?:CYCLE|Cycle)(?= ?:? ?[123]\b)|(?:MANDATES|AUDIT)(?= ?:|$)|(?:STANCE|Stance|Adherence|Interpretation|Fidelity|Noise [Dd]elta|Tensions)(?= ?:)) ?:?/;
export const LIST_MARK = /^(?:[-*+•]|\d{1,2}[.)])(?: |$)/;
const FENCE = /^\s*(?:```[^`]*|~~~.*)$/;
const RULE_OR_BLANK = /^[\s*_-]*$/;
export const TITLE = /^(?:Bootloader\W*)?(?:Cycle [123]\W*(?:(?:Rebase|Validation|Audit|output)\W*)?)?$/i;
/** Claude names a code block's language above it. */
const LANGUAGE_LABEL = /^(?:text|plaintext|txt|yaml|markdown)$/;
const COLUMN = /^(?:stance|audit|tensions|cycle)$/i;
const PARTIAL_SENTENCE = /(?:^|[.!;] |sta(?:nce|tus): ?)Bootloader partially applied[.!。]?$/i;
const PARTIAL_WITH_REASON = /(?:^|stance: ?)Bootloader partially applied(?:[.,:;]| ?[(–—]| - | because)/i;

/** Reads boot output from a reply, however the model laid it out: on one line or several, bold, listed or fenced. */
export function readBootReply(text: string): BootReply {
  const reply: BootReply = { acks: [], mandates: [], partial: false, answerStart: 0 };
  const reading: Reading = { reply };
  let answerStart: number | undefined;
  // A fence belongs to the answer if the answer is the first thing in it.
  let emptyFenceStart: number | undefined;
  let inFence = false;
  let afterGap = false;
  let opensWithBoot = false;
  const flatten = createBootFlattener();

  for (const line of linesOf(text)) {
    const content = flatten(line.text);
    if (FENCE.test(line.text)) {
      inFence = !inFence;
      emptyFenceStart = inFence ? line.start : undefined;
      afterGap = true;
    } else if (RULE_OR_BLANK.test(content) || (line.start === 0 && LANGUAGE_LABEL.test(content))) {
      afterGap = true;
    } else {
      const isLeading = answerStart === undefined;
      const isBoot = readLine(reading, content, afterGap, isLeading);
      if (!isBoot) reading.section = undefined;
      if (!isBoot && (opensWithBoot || !TITLE.test(content))) answerStart ??= emptyFenceStart ?? line.start;
      opensWithBoot ||= isLeading && isBoot;
      emptyFenceStart = undefined;
      afterGap = false;
    }
  }

  const hasOutput = reply.acks.length || reply.mandates.length || reply.audit || reply.partial;
  if (opensWithBoot && hasOutput) reply.answerStart = answerStart ?? text.length;
  return reply;
}

/** Returns a function that is fed a reply's lines in order, and gives each without its markup. */
export function createBootFlattener(): (line: string) => string {
  const readRow = createRowReader((cell) => COLUMN.test(cell));
  return (line) => readRow(withoutMarkup(line)).join(' ');
}

function withoutMarkup(line: string): string {
  return line
    .replace(/\s+/g, ' ')
    .replace(/\\(?=[-*_.#])|\*\*|__|`|\b_|_\b/g, '')
    .replace(/\*(\w[\w :]{0,30})\*/g, '$1')
    .replace(/^(?:[ >#✅⚠\p{Cf}]|\ufe0f)+/u, '')
    .replaceAll('：', ':')
    .replace(/^ack[ _](?:cycle|ciclo|zyklus)/i, 'ACK CYCLE')
    .trimEnd();
}

/** Returns whether the line was boot output. */
function readLine(reading: Reading, line: string, afterGap: boolean, isLeading: boolean): boolean {
  const content = line.replace(LIST_MARK, '');
  // Further down, the phrase with words after it is more likely being explained than reported.
  const reportsPartial = PARTIAL_SENTENCE.test(content) || (isLeading && PARTIAL_WITH_REASON.test(content));
  reading.reply.partial ||= reportsPartial;

  const [beforeLabel, ...labelled] = content.split(LABEL);
  if (!beforeLabel && readLabelled(reading, labelled)) return true;
  if (reportsPartial) return /^bootloader/i.test(content);
  if (!continuesSection(reading, content !== line, afterGap)) return false;
  addValue(reading, content);
  return true;
}

/** Takes labels alternating with the words after each. Returns false if the first label is out of place. */
function readLabelled(reading: Reading, parts: string[]): boolean {
  if (!enterSection(reading, parts[0] ?? '', parts[1] ?? '')) return false;
  let value = parts[1] ?? '';
  for (let index = 2; index < parts.length; index += 2) {
    const [label = '', words = ''] = parts.slice(index, index + 2);
    const before = { ...reading };
    if (enterSection(reading, label, words)) {
      addValue(before, value);
      value = words;
    } else {
      value += `${label}${/^cycle$|^ack$/i.test(label) ? ' ' : ':'}${words}`;
    }
  }
  addValue(reading, value);
  return true;
}

function enterSection(reading: Reading, label: string, words: string): boolean {
  const { reply, section } = reading;
  const name = label.toLowerCase();
  const field = AUDIT_FIELDS[name];
  if (name === 'ack' || name === 'mandates' || name === 'audit') {
    reading.section = name;
  } else if (name === 'cycle' && section === 'ack') {
    reading.section = name;
    reading.ack = { cycle: Number.parseInt(words, 10) as Ack['cycle'], stance: '' };
    // A repeat is the answer quoting the format.
    if (!reply.acks.some(({ cycle }) => cycle === reading.ack?.cycle)) reply.acks.push(reading.ack);
  } else if (name === 'stance' && section === 'cycle') {
    reading.section = name;
  } else if (field && (section === 'audit' || isAuditField(section))) {
    reading.section = field;
  } else {
    return false;
  }
  return true;
}

function isAuditField(section: Section | undefined): section is keyof Audit {
  return Object.values<Section | undefined>(AUDIT_FIELDS).includes(section);
}

function continuesSection({ reply, section, ack }: Reading, isListed: boolean, afterGap: boolean): boolean {
  // The stance may be left blank, so what follows a gap is the answer.
  if (section === 'stance') return !afterGap && !ack?.stance;
  if (section === 'mandates') return isListed || !afterGap || !reply.mandates.length;
  return isAuditField(section) && (isListed || !afterGap);
}

function addValue({ reply, section, ack }: Reading, words: string): void {
  // Output on one line keeps its list marks between the items.
  const items = (/^ ?[-•] /.test(words) ? words.split(/(?:^| )[-•](?= |$)/) : [words])
    .map((item) => item.replace(/ [-•|/] ?$/, '').trim())
    .filter((item) => item && item !== '-');
  if (!items.length) return;

  if (section === 'stance' && ack) {
    ack.stance = items.join('; ');
  } else if (section === 'mandates') {
    for (const item of items) reply.mandates.push(item);
  } else if (isAuditField(section)) {
    reply.audit ??= {};
    const earlier = reply.audit[section];
    reply.audit[section] = (earlier ? `${earlier}; ` : '') + items.join('; ');
  }
}
