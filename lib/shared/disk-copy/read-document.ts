import { END_MARKER } from '../collected/blocks';
import { NewerFileError, noContents } from '../collected/file-record';
import { lineCounter, readHandKept } from '../collected/hand-kept';
import { type FileEntry, scanMarkdown } from '../collected/markdown-scan';
import type { Steps } from '../collected/steps';
import { t } from '../i18n';
import { reasonOf } from '../reason';

/** A collected-item block that the user wrote outside our comments. */
export interface HandBlock {
  text: string;
  start: number;
  end: number;
  line: number;
}

/** Collected.md, with the place of each item in it. Everything else in it is the user's. */
export interface CollectedDocument {
  source: string;
  entries: FileEntry[];
  blocks: HandBlock[];
  /** A sentence for each hand-written block that was not taken in. */
  problems: string[];
  /** The first fault in our own comments. The entries that are whole have still been read. */
  damage?: string;
}

/** Throws only for a file of a newer version. */
export function* readDocument(source: string): Steps<CollectedDocument> {
  const document: CollectedDocument = { source, entries: [], blocks: [], problems: [] };
  const lineAt = lineCounter(source);
  for (const section of scanMarkdown(source, lineAt)) {
    // Lines are counted as we go, because counting them all for a block at the end could not be paused.
    yield void (section.kind === 'entry' && lineAt(section.start));
    if (section.kind === 'entry') document.entries.push(section);
    else if (section.kind === 'outside') yield* readBlocks(document, section, lineAt);
    else if (section.error instanceof NewerFileError) throw section.error;
    else document.damage ??= reasonOf(section.error);
  }
  return document;
}

/** A fault here is in the user's own text, which may be half typed. It is named, and stops nothing else. */
function* readBlocks(
  { source, blocks, problems }: CollectedDocument,
  { start, end }: { start: number; end: number },
  lineAt: (offset: number) => number,
): Steps {
  const from = start === 0 && source.startsWith('\ufeff') ? 1 : start;
  try {
    yield* readHandKept(
      source.slice(from, end),
      (offset) => lineAt(from + offset),
      noContents(),
      [],
      (text, { kind, offset, text: written }) => {
        const [at, line] = [from + offset, lineAt(from + offset)];
        if (kind === 'closed') blocks.push({ text, start: at, end: at + written.length, line });
        else problems.push(t('diskUnclosedBlock', line, END_MARKER));
      },
    );
  } catch (error) {
    problems.push(reasonOf(error));
  }
}
