import { hashText, isAlike } from '../collected/compare-text';
import type { Item } from '../collected/item';
import { CLOSER, entryParts, openerOf } from '../collected/markdown-entry';
import type { FileEntry } from '../collected/markdown-scan';
import type { Steps } from '../collected/steps';
import { isUpToDate } from './join-versions';
import type { MergedItems } from './merged-items';
import type { HandBlock } from './read-document';
import type { Shown } from './reconcile';

/** What takes the place of a stretch of the file. Its lines end in `\n`, whatever the file's do. */
export interface Replacement {
  start: number;
  end: number;
  text: string;
}

type Stretch = { start: number; end: number };

const NEARBY = 200;
const textBefore = (source: string, at: number): string => source.slice(Math.max(0, at - NEARBY), at);
const startsLine = (source: string, at: number): boolean =>
  /(?:^\ufeff?|[\r\n])$/.test(textBefore(source, at));
const endsLine = (source: string, at: number): boolean => /^[\r\n]?$/.test(source.charAt(at));

/** Takes out whole lines, and the blank line above if another one or the end of the file is below. */
function removal(source: string, { start, end }: Stretch): Replacement {
  if (!startsLine(source, start)) return { start, end, text: '' };
  const [, lineEnd = '', below] = /^(\r\n|\n|\r|)(?:([\r\n]|$)|)/.exec(source.slice(end, end + 3)) ?? [];
  const blankAbove = /(?:\r\n|\n|\r(?!\n))(\r\n|\n|\r)$/.exec(textBefore(source, start))?.[1] ?? '';
  return {
    start: start - (below === undefined ? 0 : blankAbove.length),
    end: end + lineEnd.length,
    text: '',
  };
}

function removeEntry(source: string, entry: FileEntry): Replacement[] {
  const { start, openerEnd, bodyStart, end } = entry;
  if (!source.slice(openerEnd, bodyStart).trim()) return [removal(source, entry)];
  return [
    { start, end: openerEnd, text: '' },
    { start: bodyStart, end, text: endsLine(source, end) ? '' : '\n' },
  ];
}

/** The text is written only if it differs, so the user's own spacing stays. */
function updateEntry(entry: FileEntry, item: Item): Replacement[] {
  const { start, openerEnd, bodyStart, bodyEnd, isFenced } = entry;
  if (isAlike(entry.item.text, item.text)) return [{ start, end: openerEnd, text: openerOf(item, isFenced) }];
  const { opener, body } = entryParts(item);
  return [
    { start, end: openerEnd, text: opener },
    { start: bodyStart, end: bodyEnd, text: body },
  ];
}

/** Our comments go around a hand-written block, so that it is still known as this item once it is reworded. */
function wrapBlock(source: string, { start, end, text }: HandBlock, item: Item): Replacement[] {
  const [above, below] = [startsLine(source, start) ? '' : '\n', endsLine(source, end) ? '' : '\n'];
  const { opener, body } = entryParts(item);
  if (hashText(text) !== hashText(item.text))
    return [{ start, end, text: above + opener + body + CLOSER + below }];
  return [
    { start, end: start, text: `${above}${openerOf(item, false)}\n` },
    { start: end, end, text: `\n${CLOSER}${below}` },
  ];
}

/**
 * What to replace in a file so that it shows each of its items as that now is, in the order of the file. Adds
 * the ids of the items that stay in it to `placed`.
 */
export function* updateDocument(
  source: string,
  shown: Shown[],
  merged: MergedItems,
  placed: Set<string>,
): Steps<Replacement[]> {
  const outdated: [Shown, Item | undefined][] = [];
  for (const place of shown) {
    yield;
    // Each version has been taken in already. Doing so again finds the item that it has ended up in.
    const taken = place.version && merged.take(place.version);
    const item = taken?.deletedAt === undefined ? taken : undefined;
    if (item && 'entry' in place && isUpToDate(place.entry.item, item)) placed.add(item.id);
    else outdated.push([place, item]);
  }
  const replacements: Replacement[] = [];
  for (const [place, item] of outdated) {
    yield;
    const stays = item && !placed.has(item.id);
    if (stays) placed.add(item.id);
    if ('entry' in place)
      replacements.push(...(stays ? updateEntry(place.entry, item) : removeEntry(source, place.entry)));
    else
      replacements.push(...(stays ? wrapBlock(source, place.block, item) : [removal(source, place.block)]));
  }
  return replacements.sort((a, b) => a.start - b.start);
}

const SLICE = 250_000;

/** The file's new text, in pieces. */
export function* withReplacements(
  source: string,
  replacements: Replacement[],
  lineEnd: string,
): Generator<string> {
  let from = 0;
  for (const { start, end, text } of [...replacements, { start: source.length, end: 0, text: '' }]) {
    while (from < start) {
      let to = Math.min(start, from + SLICE);
      // Each piece is encoded by itself, so a cut must not fall inside a surrogate pair.
      if ((source.codePointAt(to - 1) as number) > 0xffff) to++;
      yield source.slice(from, to);
      from = to;
    }
    yield text.replaceAll('\n', lineEnd);
    from = end;
  }
}
