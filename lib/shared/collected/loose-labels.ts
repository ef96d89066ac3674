// Labels in forms that `readLabel` does not take by themselves, but that the rest of the block makes certain.
import type { BlockLines } from './block-lines';
import { withoutEntities } from './converted';
import { isFraming } from './decoration';
import { NAMES, NEXT_LABEL } from './label-in-line';
import { type FieldName, readLabel } from './labels';
import { FENCE } from './markers';

const HEAD = 24;
const ORDER: FieldName[] = ['domain', 'project', 'title', 'body'];
export const LONG_NAME = 'sub[\\W_]{0,3}domain[\\W_]{1,9}or[\\W_]{1,9}project';
/** A label as a table's row, a heading, a quoted string, or with a dash, a tab or an equals sign for its colon. */
const LOOSE_LABEL = new RegExp(
  `^((?:[^\\p{L}]|\\[!\\w{1,20}\\]){0,20})(?:${LONG_NAME}\\)?|project or sub-?domain|(${NAMES}))[*_"”']{0,3}` +
    "( ?:(?:[*_=~:'/]{1,3}(?!\\S))?| {0,99}[|\\t=;】]| [-–—]+ | {2}|\\s*$)(.*)",
  'iu',
);

interface LooseLabel {
  name: FieldName;
  line: string;
  hasColon: boolean;
  /** In a field list or a definition list, the value's further lines are indented. */
  hangs: boolean;
}

function readLoose(line: string): LooseLabel | undefined {
  const [, lead, word = 'Project', separator = '', rest = ''] = LOOSE_LABEL.exec(line) ?? [];
  if (lead === undefined) return undefined;
  const closer = /^\s*\|/.test(lead)
    ? /^ *\||\|\s*$/g
    : /^\s*["“]/.test(lead)
      ? /^\s*"|["”],?\s*$/g
      : (/[*=]{1,3}(?=\S)/.test(lead) && separator === ':' && /[*=]{1,3}$/) || '';
  return {
    name: readLabel(`${word}:`)?.name as FieldName,
    line: `${word}: ${rest.replace(closer, '')}`,
    hasColon: separator.includes(':'),
    hangs: lead === ':' || !(lead + separator).trim(),
  };
}

function dedentedAfter(lines: string[], at: number): string[] {
  const depth = lines.reduce(
    (least, line, index) => (index > at && line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line, index) => (index > at ? line.slice(depth) : line));
}

/** A further line of a cell in a grid table. */
const unboxed = (line: string): string => /^\| +\| (.*)\|$/.exec(line)?.[1]?.trimEnd() ?? line.trimEnd();

/** Mends the odd label among plain ones. It must stand above the Item label, or be that label itself. */
function amongPlain(block: BlockLines): BlockLines {
  const head = block.lines.slice(0, HEAD);
  const names = head.map((line) => readLabel(line)?.name);
  const itemAt = names.indexOf('body');
  // YAML's sign for indented text.
  if (/^item: [|>][-+]?$/i.test(head[itemAt] ?? '') && /^ +\S/.test(block.lines[itemAt + 1] ?? ''))
    return amongPlain({ ...block, lines: dedentedAfter(block.lines, itemAt).with(itemAt, 'Item:') });
  const end = itemAt >= 0 ? itemAt : head.findIndex((line, index) => !names[index] && !isFraming(line));
  const found = new Set(names.slice(0, end + 1).filter(Boolean));
  if (found.size < 2 || found.size === ORDER.length) return block;
  const lines = [...block.lines];
  for (const [index, line] of head.slice(0, end + 1).entries()) {
    if (FENCE.test(line)) break;
    const label = names[index] ? undefined : readLoose(withoutEntities(line));
    if (!label || found.has(label.name) || (itemAt < 0 && !label.hasColon)) continue;
    found.add(label.name);
    lines[index] = label.line;
  }
  return { ...block, lines };
}

/** An item may well hold one row or heading named Title, so it takes three such labels to make them fields. */
export function withColons(block: BlockLines): BlockLines {
  if (!block.marker || block.isPlain) return block;
  const head = block.lines.slice(0, HEAD);
  if (readLabel(head.find((line) => !isFraming(line)) ?? '')) return amongPlain(block);
  const names = new Set<FieldName>();
  const isTable = head.find((line) => line.trim())?.startsWith('+--');
  let hangs = false;
  let isUnderlined = false;
  const rewritten = head.flatMap((line, index) => {
    if (isUnderlined && /^(?:-{3,}|={3,}|~{3,})$/.test(line)) return [];
    const plain = readLabel(line);
    const loose = plain || names.has('body') ? undefined : readLoose(line);
    const name = (plain ?? loose)?.name;
    if (name && !names.has('body')) names.add(name);
    isUnderlined = !!loose?.line.endsWith(': ');
    hangs ||=
      !!loose?.hangs &&
      name === 'body' &&
      (loose.hasColon || !!head[index + 1] || /^: /.test(head[index + 2] ?? ''));
    return loose?.line ?? line.replace(/^:(?= )/, ' ');
  });
  if (names.size < 3) return block;
  const all = rewritten.concat(block.lines.slice(HEAD)).map((line) => (isTable ? unboxed(line) : line));
  const itemAt = all.findIndex((line) => readLabel(line)?.name === 'body');
  const lines = hangs ? dedentedAfter(all, itemAt) : all;
  const first = lines.findIndex(readLabel);
  const last = lines.findLastIndex((line) => !isFraming(line));
  // A table's heading row and its borders.
  const isBorder = (line: string, index: number): boolean =>
    (index < first || index > last) && /^\s*(?:[|+]|-+ -)/.test(line);
  return { ...block, lines: lines.filter((line, index) => !isBorder(line, index)) };
}

/** Where three labels have a line and the fourth follows the one before it, a single line break was lost. */
export function withLostBreak(lines: string[]): string[] {
  const names = lines.slice(0, HEAD).map((line) => readLabel(line)?.name);
  const [missing, ...others] = ORDER.filter((name) => !names.includes(name));
  if (!missing || others.length > 0 || missing === 'domain') return lines;
  const at = names.indexOf(ORDER[ORDER.indexOf(missing) - 1]);
  const line = lines[at] as string;
  const cut = [...line.slice(0, 400).matchAll(NEXT_LABEL)].find(({ index }) => {
    const rest = line.slice(index + 1, index + 100);
    return readLabel(rest)?.name === missing && /^\W*[A-Z]/.test(rest);
  })?.index;
  return cut === undefined ? lines : lines.toSpliced(at, 1, line.slice(0, cut), line.slice(cut + 1));
}
