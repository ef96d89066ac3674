import { readDollarMaths } from '@/lib/shared/collected/dollar-maths';
import { type Block, type Inline, isBlock, type Mark, type Piece } from '@/lib/shared/collected/pieces';
import { codeFenceFor, escapeText } from './escape';
import { texOf } from './mathml';

const SIGNS: Record<string, string> = { em: '*', strong: '**', del: '~~' };
const LETTER = /[\p{L}\p{N}]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

interface Place {
  /** Signs to escape besides the usual ones. */
  also: string;
  isCell: boolean;
}

/** A block as lines, for a place that takes no blocks. */
function linesOf(block: Block): Piece[] {
  if ('children' in block) return block.children;
  if (block.block === 'maths') return [{ kind: 'maths', text: block.text }];
  if (block.block === 'code')
    return block.text.split('\n').flatMap((text): Piece[] => [{ kind: 'code', text }, '\n']);
  if (block.block === 'table')
    return block.rows.flatMap((row) => [...row.flatMap((cell) => [...tidy(cell), ' ']), '\n']);
  if (block.block !== 'list') return [];
  const { start, items } = block;
  return items.flatMap(({ children, isDone }, index) => [
    isDone === undefined ? (start === undefined ? '• ' : `${start + index}. `) : isDone ? '☑ ' : '☐ ',
    ...trimmed(tidy(children)),
    '\n',
  ]);
}

/** Takes the white space off one end of `pieces`, and returns it. */
function takeSpace(pieces: Inline[], end: 0 | -1): string {
  const text = pieces.at(end);
  if (typeof text !== 'string') return '';
  const rest = end ? text.trimEnd() : text.trimStart();
  pieces.splice(end, 1, ...(rest ? [rest] : []));
  return end ? text.slice(rest.length) : text.slice(0, text.length - rest.length);
}

function trimmed(pieces: Inline[]): Inline[] {
  takeSpace(pieces, 0);
  takeSpace(pieces, -1);
  return pieces;
}

/** Joins neighbours of a kind, drops marks that say nothing, and moves spaces out of the ends of marks. */
function tidy(pieces: Piece[], within: string[] = []): Inline[] {
  const result: Inline[] = [];
  function add(piece: Inline): void {
    const last = result.at(-1);
    if (typeof piece === 'string') {
      if (typeof last === 'string') result[result.length - 1] += piece;
      else if (piece) result.push(piece);
    } else if ('text' in piece) {
      if (piece.text) result.push(piece);
    } else if (typeof last === 'object' && 'children' in last && last.kind === piece.kind && !piece.href)
      last.children = tidy([...last.children, ...piece.children]);
    else if (piece.children.length > 0) result.push(piece);
  }
  function endLine(): void {
    takeSpace(result, -1);
    if (result.length > 0) add('\n');
  }
  for (const piece of pieces) {
    if (isBlock(piece)) {
      endLine();
      trimmed(tidy(linesOf(piece), within)).forEach(add);
      endLine();
    } else if (typeof piece === 'string' || 'text' in piece) add(piece);
    else if (within.includes(piece.kind) && !/^su[bp]/.test(piece.kind))
      tidy(piece.children, within).forEach(add);
    else {
      const children = tidy(piece.children, [...within, piece.kind]);
      const [before, after] = [takeSpace(children, 0), takeSpace(children, -1)];
      [before, { ...piece, children }, after].forEach(add);
    }
  }
  return result;
}

/** Whether `*` or `~` at these neighbours would be read as a mark. Where not, a tag says the same. */
function takesSigns(inner: string, before: string, after: string): boolean {
  const isWord = LETTER.test(inner[0] as string);
  const opens = /^\s?$/.test(before) || (isWord && (/[("'“‘«—–:-]/.test(before) || UNSPACED.test(before)));
  const closes =
    /^[\s.,:;!?)"'”’»—–。，、：،؛؟-]?$/.test(after) ||
    (LETTER.test(inner.at(-1) as string) && LETTER.test(after));
  // A run of signs at either end, or between two others, could be taken for this mark's own.
  return opens && closes && !/^\\?[*~]|[*~]$|[^\p{L}\p{N}\s*~\\][*~]+[^\p{L}\p{N}\s*~]/u.test(inner);
}

function writeMark(mark: Mark, before: string, after: string, place: Place): string {
  const { kind, href } = mark;
  const children = mark.children as Inline[];
  const write = (inside: Partial<Place>): string =>
    writeAll(children, { ...place, ...inside }).replaceAll('\n', '<br>');
  if (href) {
    const address = href.replace(/[\s()<>\\|`$*]/g, (sign) =>
      sign < '\x7f' ? `%${sign.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}` : encodeURI(sign),
    );
    if (kind === 'link' && children.length === 1 && children[0] === address) return `<${address}>`;
    return `${kind === 'image' ? '!' : ''}[${write({ also: `${place.also}[]` })}](${address})`;
  }
  const [only] = children;
  const isBoth =
    children.length === 1 && typeof only === 'object' && `${SIGNS[kind]}${SIGNS[only.kind]}` === '***';
  const signs = isBoth ? '***' : SIGNS[kind];
  const inner = isBoth
    ? writeAll((only as Mark).children as Inline[], place).replaceAll('\n', '<br>')
    : write({});
  const isGlob = kind === 'em' && /^[./)]/.test(inner);
  if (signs && !isGlob && takesSigns(inner, before, after)) return signs + inner + signs;
  return `<${kind}>${isBoth ? write({}) : inner}</${kind}>`;
}

function writeCode(source: string, before: string, place: Place): string {
  const text = source.replaceAll('\n', ' ');
  // Code between backticks cannot touch other code, nor hold brackets in a link, nor `\|` in a cell.
  if (
    before === '`' ||
    (place.also.includes('[') && /[`[\]]/.test(text)) ||
    (place.isCell && text.includes('\\|'))
  )
    return `<code>${escapeText(text, `${place.also}$`)}</code>`;
  const fence = codeFenceFor(text, 1);
  return /^`|`$|^ .*\S.* $/.test(text) ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function writeMaths(source: string, before: string, after: string, { isCell }: Place): string {
  const line = source
    .replace(/(?<!\\)%.*/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (!line) return '';
  const tex = isCell ? line.replaceAll('\\|', '\\Vert ') : line;
  return before !== '$' && readDollarMaths(`$${tex}$${after}`, before)?.tex === tex
    ? `$${tex}$`
    : `\\(${tex}\\)`;
}

function writeAll(pieces: Inline[], place: Place): string {
  const written: string[] = [];
  for (const [index, piece] of pieces.entries()) {
    const next = pieces[index + 1] ?? '';
    const [before, after] = [written.at(-1)?.at(-1) ?? '', typeof next === 'string' ? (next[0] ?? '') : '<'];
    if (typeof piece === 'string') {
      const text = escapeText(piece, place.also);
      written.push(typeof next === 'object' && next.kind === 'link' ? text.replace(/!$/, '&#33;') : text);
    } else if (!('text' in piece)) written.push(writeMark(piece, before, after, place));
    else if (piece.kind === 'code') written.push(writeCode(piece.text, before, place));
    else written.push(writeMaths(texOf(piece.text), before, after, place));
  }
  return written.join('');
}

/** Running text as Markdown, with `\n` for each line break. */
export function writeInline(pieces: Piece[], isCell: boolean = false): string {
  const inlines = tidy(pieces);
  takeSpace(inlines, -1);
  const plain = writeAll(inlines, { also: '', isCell });
  // Prices need no backslash, unless a later dollar could close a formula.
  return /\$\$|\$[^$\n]*[^\s$]\$(?!\d)/.test(plain) ? writeAll(inlines, { also: '$', isCell }) : plain;
}
