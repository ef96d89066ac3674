// What a terminal, a spreadsheet or an outliner adds to a block's lines, and nobody wrote.
import { type MarkerToken, openingMarker } from './markers';

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being looked for
const TERMINAL_CODES = /\x1b(?:\[[\d;:?]{0,40}[a-zA-Z]|\(B)|[\0\x1a]+/g;
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const LINE_NUMBER = /^ {0,9}\d{1,9}[\t:]/;
const OUTLINER_PROPERTY =
  /\n[ \t]{1,40}(?:id:: [\da-f-]{36}|collapsed:: true|(?:heading|background-color|logseq\.[\w.-]+):: \w+)$/gm;
/** A line of a reStructuredText line block, with the indented ones that it was wrapped into. */
const WRAPPED_BAR_LINE = /^\| .*(?:\n {1,9}\S.*){1,999}/gm;

export const COMMENT = /%%.{0,300}?%%|<!--.{0,300}?-->/g;
/** Obsidian makes these up, of six letters and digits. */
export const BLOCK_ID = / \^(?=[a-z]*\d)[a-z\d]{6}$/;

/** Colour codes, and the padding and end mark that old programs write. */
export const withoutTerminalCodes = (text: string): string => text.replace(TERMINAL_CODES, '');

function withoutMargins(text: string, { lead, trail }: MarkerToken): string {
  // Empty cells, AsciiDoc's line break, or the edge of a box.
  const edge = /^ *[,;+│]+$/.test(trail) ? trail.trim() : '';
  if (!edge && !LINE_NUMBER.test(lead)) return text;
  const lines = text.split('\n');
  const isNumbered = lines.every((line) => LINE_NUMBER.test(line));
  return lines
    .map((line) => (isNumbered ? line.replace(LINE_NUMBER, '') : line))
    .map((line) => (edge && line.endsWith(edge) ? line.slice(0, -edge.length).trimEnd() : line))
    .map((line) => (edge === '│' ? line.replace(/^│ ?/, '') : line))
    .join('\n');
}

/**
 * Removes such additions. Only what is also on the start marker's line counts as one, so the same signs in an
 * ordinary block stay.
 */
export function withoutResidue(given: string): { text: string; marker?: MarkerToken } {
  let text = withoutTerminalCodes(given);
  const marker = openingMarker(text);
  if (!marker || !(marker.lead || marker.trail)) return { text, marker };
  const { lead, trail, end } = marker;
  if (!trail.replace(COMMENT, '').trim() && trail.trim())
    text = text.slice(0, end) + text.slice(end + trail.length);
  if ((lead + trail).search(DIRECTION_MARKS) >= 0) text = text.replace(DIRECTION_MARKS, '');
  if (/^\s*- /.test(lead)) text = text.replace(OUTLINER_PROPERTY, '');
  if (lead === '| ') text = text.replace(WRAPPED_BAR_LINE, (line) => line.replace(/\n +/g, ' '));
  text = withoutMargins(text, marker);
  return { text, marker: openingMarker(text) };
}
