import { END_MARKER, START_MARKER } from './blocks';
import { addItem, type FileContents, type FileLayout, noContents } from './file-record';
import { lineCounter, readHandKept } from './hand-kept';
import { assertModestCount } from './limits';
import { writeEntry } from './markdown-entry';
import { scanMarkdown } from './markdown-scan';
import type { Steps } from './steps';

// The opening lines are part of the format, so they are not translated: import passes over these very lines.
const TITLE = '# Collected';
export const LINKS_NOTE =
  'This file also holds each item’s chat link and, if it was edited, its original text, in comments that a Markdown viewer hides.';
const EDITING_NOTE =
  '> [!NOTE] You can reword and reorder items here, and write between them. An item that you remove here comes back, so delete it in SIS Companion. To add one by hand, copy this block and fill it in.';

/** Collected.md: each item as it was given, between two comments that a Markdown viewer hides. */
export const MARKDOWN_LAYOUT: FileLayout = {
  head: `${TITLE}\n\n${LINKS_NOTE}\n`,
  entry: (item) => writeEntry(item, false),
  separator: '',
  tail: '',
};

/**
 * How Collected.md opens in a folder. Version 0.2 stops writing a file that has a line which it does not know,
 * but it passes over an empty block and the title of its callout. So that title carries the note.
 */
export const FOLDER_HEAD = `${MARKDOWN_LAYOUT.head}
${EDITING_NOTE}
> ${START_MARKER}
> Title:
> Item:
> ${END_MARKER}
`;

/** Reads an exported Collected.md, a file of blocks kept by hand, or one with blocks added to an export. */
export function* readMarkdown(source: string): Steps<FileContents> {
  yield* assertModestCount(source, /^<!-- collected v/gm);
  const contents = noContents();
  const lineAt = lineCounter(source);
  for (const section of scanMarkdown(source, lineAt)) {
    if (section.kind === 'damage') throw section.error;
    const { start, end } = section;
    if (section.kind === 'outside') {
      yield* readHandKept(source.slice(start, end), (at) => lineAt(start + at), contents, [
        TITLE,
        LINKS_NOTE,
      ]);
      continue;
    }
    if (source.slice(section.openerEnd, section.bodyStart).trim()) contents.looseLines.push(lineAt(start));
    addItem(contents, section.item);
  }
  if (contents.blankBlocks > 0 && source.includes(EDITING_NOTE)) contents.blankBlocks--;
  return contents;
}
