import { BREAKS, BULLET, EMPHASIS, isFraming } from './decoration';
import { NAMES, NEXT_LABEL } from './label-in-line';
import { readLabel } from './labels';
import { ENDS_BLOCK, FENCE, type MarkerToken } from './markers';
import { withoutResidue } from './residue';

/** An item's lines, without its markers and the quote that holds it. */
export interface BlockLines {
  /** With its markers and its quote. */
  text: string;
  lines: string[];
  marker?: MarkerToken;
  /** The indent or bullet that its labels stand behind. */
  indent: string;
  /** It opens exactly as the template does, so its labels need no mending. */
  isPlain?: boolean;
}

export const PLAIN_HEAD =
  /^<< start collected item >>\nDomain:.*(?<!\\| {2})\nSub-Domain or Project:.*(?<!\\| {2})\nTitle:.*(?<!\\| {2})\nItem:(?! [|>])/;
const LINE_END = new RegExp(`\\r\\n|[${BREAKS}]`);
const LINE_END_OR_TAG = new RegExp(
  `${LINE_END.source}|<br ?/?>(?:\\n|(?=\\s*(?:$|${EMPHASIS}{0,8}${NAMES})))`,
  'i',
);
/** Only a break tag beside a marker or before a label shows that such tags end the lines. Others are text. */
const TAG_IN_HEAD = new RegExp(`<br ?/?>\\s{0,9}(?:> ?){0,9}${EMPHASIS}{0,8}${NAMES}\\W{0,3}:`, 'i');
const QUOTE = `(?:\\s{0,20}${BULLET}?(?:\\\\?>|&gt;|\\|(?!.*\\|)) ?)`;
const CONTAINER = new RegExp(`^(${QUOTE}{0,9})(\\s{0,99}${BULLET}?)`, 'i');
const BEFORE_END = new RegExp(`(?:\\n[\\s>|"“\\\\\\u200b]{0,40}${BULLET}{0,3}|\\s)${EMPHASIS}{0,8} ?$`, 'i');
const HARD_BREAK = /\\{1,2}$| {2}$/;

function between(text: string, marker: MarkerToken): string {
  const inside = text
    .slice(marker.end)
    .replace(/^(?:[*_=~`%\]"”\u200b-\u200f]|\{[.#].*?\}|<\/\w+>| ?(?:-->|%%)){1,20}/, '');
  const tail = inside.slice(-600);
  const end = ENDS_BLOCK.exec(tail);
  if (!end) return inside;
  const before = tail.slice(0, end.index);
  const isAlike = before.endsWith(`\n${marker.lead}`);
  return (
    inside.slice(0, -600) +
    (isAlike ? before.slice(0, before.lastIndexOf('\n')) : before.replace(BEFORE_END, ''))
  );
}

/** A field written as a heading may end in hashes, or in the anchor that an exporter gave it. */
const withoutHeadingEnd = (line: string): string =>
  line[0] === '#' && readLabel(line) ? line.replace(/ (?:#{1,6}|\{#[^{}]{1,300}\}) {0,9}$/, '') : line;

/**
 * If a callout or a code block wraps the item's labels, blanks its title or its fences so that the labels are
 * read.
 */
function openUp(lines: string[]): void {
  const [at = 0, ...next] = lines.slice(0, 12).flatMap((line, index) => (line.trim() ? [index] : []));
  const opener = lines[at] ?? '';
  const fence = FENCE.exec(opener)?.[1];
  if (!fence && !/^> ?\[!\w+\]/.test(opener)) return;
  const filled = next
    .slice(0, 3)
    .filter((index) => readLabel(lines[index]?.replace(/^> ?/, '') ?? '')?.value.trim());
  if (filled.length < 3 || readLabel(opener.replace(/^.*?\]\S* /, ''))) return;
  lines[at] = '';
  const closing = fence ? lines.findIndex((line) => line.trim() === fence) : -1;
  if (closing >= 0) lines[closing] = '';
}

export function blockLines(given: string): BlockLines {
  const { text, marker } = withoutResidue(given);
  const header = text.slice(0, 600).replace(/(item\W{0,3}:)[\s\S]*/i, '$1');
  const hasTags = /^\S{0,20} ?<br/i.test(marker?.trail ?? '') || TAG_IN_HEAD.test(header);
  let lines = marker
    ? between(text, marker).split(hasTags ? LINE_END_OR_TAG : LINE_END)
    : text.split(/\r?\n/);
  if (PLAIN_HEAD.test(text)) return { text, lines, marker, indent: '', isPlain: true };
  const [rest = ''] = lines;
  // What is left of the marker's line is decoration, unless the item runs on from there.
  const runsOn = !!marker && /[\p{L}\p{N}]/u.test(rest.replace(/[#^]\S+/g, ''));
  if (marker && !runsOn && lines.length > 1) lines[0] = '';
  if (marker) openUp(lines);
  const first = lines.find((line) => !isFraming(line)) ?? '';
  const isLabelled = !runsOn && readLabel(first.replace(CONTAINER, ''));
  // A block that began in the middle of a line shows its quote only on the later ones.
  const later = runsOn ? text.split('\n').slice(1) : [];
  const sample = isLabelled
    ? first
    : later.length > 0 && later.every((line) => line[0] === '>')
      ? later[0]
      : marker?.lead;
  const [, quote = '', indent = ''] = CONTAINER.exec(sample ?? '') ?? [];
  if (quote) {
    const quoting = new RegExp(`^${QUOTE}{0,${quote.match(/[>;|]/g)?.length}}`, 'i');
    lines = lines.map((line) => line.replace(quoting, ''));
  }
  const broken = lines.slice(0, 5).filter((line) => HARD_BREAK.test(line) && readLabel(line));
  if (HARD_BREAK.test(marker?.trail ?? '') || broken.length > 1) {
    let isCode = false;
    lines = lines.map((line) => {
      isCode = isCode !== /^\s*(?:```|~~~)/.test(line);
      return isCode ? line : line.replace(HARD_BREAK, '');
    });
  }
  if (marker) lines = lines.map((line, index) => (index < 24 ? withoutHeadingEnd(line) : line));
  return { text, lines, marker, indent };
}

/**
 * Gives each label its own line again, where a paste or a converter has run them together and perhaps wrapped
 * them anew. One label in the middle of a line is likelier part of a title, unless the marker runs on too.
 */
export function separateLabels({ lines, marker, isPlain }: BlockLines): string[] {
  if (isPlain) return lines;
  const start = lines.findIndex((line) => line.trim());
  const line = lines[start] ?? '';
  const isRunOn = marker && start === 0;
  if (!marker || !(isRunOn || readLabel(line)) || readLabel(line)?.name === 'body') return lines;
  if (!isRunOn && (line.match(NEXT_LABEL)?.length ?? 0) < 2 && !/\w\W+sub.?domain or/i.test(line))
    return lines;
  const header = lines.slice(start, start + 12).join('\n');
  const joined = header.replace(/\n/g, ' ');
  const places = [0, ...[...joined.slice(0, 4000).matchAll(NEXT_LABEL)].map(({ index }) => index + 1)];
  const labels = places.map((at) => ({ at, name: readLabel(joined.slice(at, at + 400))?.name }));
  const items = labels.filter(({ name }) => name === 'body');
  const item = items.find(({ at }) => /^\W*I/.test(joined.slice(at, at + 20))) ?? items[0];
  const end = item?.at ?? line.length;
  const cuts = labels
    .filter(
      ({ at, name }, index) =>
        at < end && name !== 'body' && labels.findIndex((label) => label.name === name) === index,
    )
    .map(({ at }) => at);
  return [
    ...cuts.map((at, index) =>
      joined
        .slice(at, cuts[index + 1] ?? end)
        .replace(/\s+/g, ' ')
        .replace(/ ?[,;|] $/, ''),
    ),
    ...header.slice(end).split('\n'),
    ...lines.slice(start + 12),
  ];
}
