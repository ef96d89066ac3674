import { type Block, isBlock, type Piece } from '@/lib/shared/collected/pieces';
import { codeFenceFor, escapeLineStart } from './escape';
import { texOf } from './mathml';
import { writeInline } from './write-inline';

const RULERS: Record<string, string> = { left: ':---', center: ':---:', right: '---:' };
/** A list that may follow a line of text with no blank line between. */
const INTERRUPTS = /^(?:-|1\.) \S/;

const oneLine = (pieces: Piece[], isCell?: boolean): string =>
  writeInline(pieces, isCell).trim().replaceAll('\n', '<br>');

function writeParagraph(pieces: Piece[]): string {
  const lines = writeInline(pieces).split('\n');
  return (
    lines
      .map((line) => escapeLineStart(line.trimEnd()))
      .join('\n')
      .replace(/^\n+/, '')
      // An indented paragraph would be read as code.
      .replace(/(?<=^|\n\n)[ \t]/g, (space) => `&#${space.charCodeAt(0)};`)
  );
}

/** `isSecond`: it follows another list, which the same marker would continue. */
function writeList({ start, items }: Block & { block: 'list' }, isSecond: boolean): string {
  const lines = items.map(({ children, isDone }, index) => {
    const marker =
      start === undefined ? (isSecond ? '+ ' : '- ') : `${start + index}${isSecond ? ')' : '.'} `;
    const box = isDone === undefined ? '' : isDone ? '[x] ' : '[ ] ';
    const text = writeBlocks(children).reduce(
      (all, block) => all + (all && (INTERRUPTS.test(block) ? '\n' : '\n\n')) + block,
      '',
    );
    return (
      marker + box + text.replace(/^---$/m, '___').replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`)
    );
  });
  return lines.join('\n');
}

function writeTable({ rows, aligns }: Block & { block: 'table' }): string {
  const cells = rows.map((row) => row.map((cell) => oneLine(cell, true).replaceAll('|', '\\|')));
  if (!cells.flat().some(Boolean)) return '';
  const columns = Array.from({ length: Math.max(...cells.map((row) => row.length)) }, (_, index) => index);
  cells.splice(
    1,
    0,
    columns.map((column) => RULERS[aligns[column] as string] ?? '---'),
  );
  return cells.map((row) => `| ${columns.map((column) => row[column] ?? '').join(' | ')} |`).join('\n');
}

function writeBlock(block: Block, previous: string = ''): string {
  switch (block.block) {
    case 'heading': {
      const text = oneLine(block.children).replace(/(?<=^|\s)#+$/, '\\$&');
      return text && `${'#'.repeat(block.level)} ${text}`;
    }
    case 'list':
      return writeList(block, (block.start === undefined ? /^- / : /^\d+\. /).test(previous));
    case 'table':
      return writeTable(block);
    case 'code': {
      const fence = codeFenceFor(block.text, 3);
      return block.text.trim() && `${fence}${block.language ?? ''}\n${block.text}\n${fence}`;
    }
    case 'maths': {
      const tex = texOf(block.text)
        .trim()
        .replace(/\n\s*\n/g, '\n');
      return tex.includes('\n') ? `$$\n${tex}\n$$` : `$$${tex}$$`;
    }
    case 'rule':
      return '---';
    default: {
      const text = writeMarkdown(block.children);
      return text ? text.replace(/^/gm, '> ').replace(/^> $/gm, '>') : '';
    }
  }
}

function writeBlocks(pieces: Piece[], written: string[] = []): string[] {
  let run: Piece[] = [];
  const add = (text: string): unknown => text && written.push(text);
  for (const piece of pieces) {
    if (!isBlock(piece)) {
      run.push(piece);
      continue;
    }
    add(writeParagraph(run));
    run = [];
    if (piece.block === 'group') writeBlocks(piece.children, written);
    else add(writeBlock(piece, written.at(-1)));
  }
  add(writeParagraph(run));
  return written;
}

/** Markdown that a viewer shows as the page showed these pieces. */
export function writeMarkdown(pieces: Piece[]): string {
  return writeBlocks(pieces).join('\n\n');
}
