import { BULLET, EMPHASIS, SPACE } from './decoration';

export type FieldName = 'domain' | 'project' | 'title' | 'body';

const GAP = `${SPACE}{0,9}`;
export const NAMED = `(?:(domain)|(sub(?:\\\\?[-‐‑–—\\x1e]|${SPACE}){0,3}domain(?:${GAP}(?:or|/)${GAP}project)?|project)|(title)|item)`;
export const COLON = `${GAP}\\\\?[:：]{1,2}`;
const LABEL = new RegExp(
  `^${SPACE}{0,99}${BULLET}{0,3}(${EMPHASIS}{0,8})${NAMED}(${EMPHASIS}{0,8})${COLON}`,
  'i',
);
const MARKS = new RegExp(EMPHASIS, 'gi');

/** Reads `Title: value`, with decoration around the name, around name and colon, or around the whole line. */
export function readLabel(line: string): { name: FieldName; value: string } | undefined {
  const match = LABEL.exec(line);
  if (!match) return undefined;
  const [label, opening = '', domain, project, title, closing = ''] = match;
  const open = (opening.match(MARKS)?.length ?? 0) - (closing.match(MARKS)?.length ?? 0);
  const closers = `${EMPHASIS}{1,${open}}`;
  const value = line.slice(label.length);
  return {
    name: domain ? 'domain' : project ? 'project' : title ? 'title' : 'body',
    value:
      open > 0
        ? value.replace(new RegExp(`^ ?${closers}(?!\\S)|^${closers}|${closers}\\s*$`, 'i'), '')
        : value,
  };
}
