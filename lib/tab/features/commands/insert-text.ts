import { sleep } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import { pointAt } from '@/lib/sites/read-text';
import type { InsertMethod, Site } from '@/lib/sites/types';
import { REDRAW_MS } from '@/lib/tab/draft/delays';
import { isSameText, readDraft, readEditor, select } from '@/lib/tab/draft/draft';
import { takesOnlyText, toParagraph, typeLiteralHtml, typeText } from '@/lib/tab/draft/editing';

export interface Insertion {
  text: string;
  /** An offset in the draft. */
  at: number;
  /** Line breaks are added where the text would share a line with the draft. */
  onOwnLines?: boolean;
  /** Where the text goes when `at` lies in a list, a quote or formatting, which would reshape it. */
  side?: 'before' | 'after';
}

/** Typing costs more with every line: 1,500 have frozen a tab for 45 seconds. */
const MOST_TYPED_LINES = 100;

function topBlock(editor: HTMLElement, node: Node | null | undefined): Element | undefined {
  return [...editor.children].find((block) => block.contains(node ?? null));
}

/** Each writes in one go, so that the editor's typing rules never see a line such as `- ` alone. */
const WRITE_AT_CARET: Record<InsertMethod, (editor: HTMLElement, text: string) => void> = {
  text: typeText,
  'literal-html': typeLiteralHtml,
  nodes(editor, text) {
    // The outer lines are typed: that splits the paragraph, and some apps heed only real input events.
    const lines = text.split('\n');
    const inner = lines.splice(1, lines.length - 2);
    typeText(editor, lines.join('\n'));
    const paragraphs = new DocumentFragment();
    for (const line of inner) paragraphs.append(toParagraph(line));
    topBlock(editor, getSelection()?.focusNode)?.before(paragraphs);
  },
};

function methodsFor({ editor, insertion }: Composer, text: string, block?: Element): InsertMethod[] {
  if (takesOnlyText(editor)) return ['text'];
  const lineCount = text.split('\n').length;
  if (lineCount > 1 && block && !block.matches('p, div, pre')) return [];
  // Literal HTML makes one paragraph of all the lines, and a `- ` typed in one of them pulls the rest into that bullet.
  const typedFirst = insertion.toSorted((a, b) => Number(b === 'text') - Number(a === 'text'));
  return (lineCount > 1 ? typedFirst : insertion).filter((method) => {
    // Firefox drops line breaks at the ends of inserted HTML.
    if (method === 'literal-html') return !import.meta.env.FIREFOX && !block?.matches('pre');
    return method === 'text' ? lineCount <= MOST_TYPED_LINES : !block?.matches('pre');
  });
}

/**
 * Adds text to the draft and takes nothing out. Returns the offset where it starts,
 * or undefined, with the draft as it was, when no method reads back exactly.
 */
export async function insertText(
  composer: Composer,
  site: Site,
  { text, at, onOwnLines, side = 'after' }: Insertion,
): Promise<number | undefined> {
  const { editor } = composer;
  const draft = readEditor(editor, site);
  const before = draft.text;
  const originalNodes = editor.cloneNode(true);

  async function attempt(write: () => void, offset: number, added: string): Promise<boolean> {
    try {
      write();
    } catch {
      // Trusted Types make some methods throw. Reading the draft back shows whether the text went in.
    }
    await sleep(REDRAW_MS);
    const after = readDraft(editor, site);
    if (isSameText(after, before.slice(0, offset) + added + before.slice(offset))) return true;
    if (after === before) return false;
    if (takesOnlyText(editor)) {
      select(editor, site, 0, after.length);
      typeText(editor, before);
    } else editor.replaceChildren(...originalNodes.cloneNode(true).childNodes);
    await sleep(REDRAW_MS);
    return false;
  }

  const breakAt = (index: number): string => (onOwnLines && (before[index] ?? '\n') !== '\n' ? '\n' : '');
  const lead = breakAt(at - 1);
  const padded = lead + text + breakAt(at);
  const block = topBlock(editor, pointAt(draft, at)?.[0]);
  const blockIndex = block ? [...editor.children].indexOf(block) : -1;
  const edge = side === 'before' ? block : block?.nextElementSibling;
  const edgeOffset = draft.anchors.find(({ node }) => node === edge)?.start;

  for (const method of methodsFor(composer, padded, block)) {
    const write = (): void => {
      select(editor, site, at);
      WRITE_AT_CARET[method](editor, padded);
    };
    if (await attempt(write, at, padded)) return at + lead.length;
    // Writing to a composer that has gone would type into whatever has the focus.
    if (!editor.isConnected) return undefined;
  }
  if (!block) return undefined;

  const writeBeside = (): void => {
    const paragraph = toParagraph('');
    editor.focus({ preventScroll: true });
    editor.children[blockIndex]?.[side](paragraph);
    getSelection()?.collapse(paragraph, 0);
    WRITE_AT_CARET.nodes(editor, text);
  };
  if (edgeOffset !== undefined)
    return (await attempt(writeBeside, edgeOffset, `${text}\n`)) ? edgeOffset : undefined;
  return (await attempt(writeBeside, before.length, `\n${text}`)) ? before.length + 1 : undefined;
}
