import { firstFieldOffset } from '@/lib/protocol/commands/templates';
import { planWrap } from '@/lib/protocol/commands/wrap';
import type { Wrapper } from '@/lib/protocol/commands/wrappers';
import { withPlainLineEnds } from '@/lib/protocol/lines';
import { t } from '@/lib/shared/i18n';
import { waitFor } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import { offsetAt } from '@/lib/sites/read-text';
import { readDraft, readEditor, select } from '@/lib/tab/draft/draft';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
import { type Insertion, insertText } from './insert-text';
import type { CommandsNeeds } from './needs';

/** Each acts where the user last had the caret, and rejects with a reason that can be shown. */
export interface DraftEdits {
  insert(text: string): Promise<void>;
  insertTemplate(text: string): Promise<void>;
  wrap(wrapper: Wrapper): Promise<void>;
}

/** Claude's editor can be read-only for three seconds after a reply. */
const EDITOR_PATIENCE_MS = 3500;

export function createDraftEdits(tab: CommandsNeeds, lastSelection: () => Range | undefined): DraftEdits {
  const { site } = tab;

  function selectionIn({ editor }: Composer): [start: number, end: number] {
    if (editor instanceof HTMLTextAreaElement) return [editor.selectionStart, editor.selectionEnd];
    const draft = readEditor(editor, site);
    const range = lastSelection();
    // A range whose nodes the site has redrawn collapses onto the editor itself.
    const isStale = range?.collapsed && range.startContainer === editor;
    if (!range || isStale || !editor.contains(range.commonAncestorContainer))
      return [draft.text.length, draft.text.length];
    return [
      offsetAt(draft, range.startContainer, range.startOffset),
      offsetAt(draft, range.endContainer, range.endOffset),
    ];
  }

  async function findWritable(): Promise<Composer> {
    if (!tab.findComposer()) throw new Error(t('draftNoComposer'));
    const writable = await waitFor(() => findWritableComposer(tab), EDITOR_PATIENCE_MS);
    if (!writable) throw new Error(t('draftRefused', site.name));
    return writable;
  }

  async function write(composer: Composer, insertion: Insertion): Promise<number> {
    const start = await insertText(composer, site, insertion);
    if (start === undefined) throw new Error(t('draftRefused', site.name));
    return start;
  }

  function selectAndReveal({ editor }: Composer, start: number, end: number = start): void {
    select(editor, site, start, end);
    const node = getSelection()?.focusNode;
    const line = node instanceof Element ? node : node?.parentElement;
    if (line && editor.contains(line)) line.scrollIntoView({ block: 'nearest' });
  }

  async function add(text: string, caret: number, onOwnLines: boolean): Promise<void> {
    // The editors take an inserted bare line break for the Enter key, and would send the draft.
    if (!text.trim()) throw new Error(t('draftNothingToInsert'));
    const composer = await findWritable();
    // Inserts after a selection and never replaces it: the user may have forgotten that it is there.
    const start = await write(composer, { text, at: selectionIn(composer)[1], onOwnLines });
    selectAndReveal(composer, start + caret);
  }

  return {
    insert(source) {
      const text = withPlainLineEnds(source);
      return add(text, text.length, false);
    },
    insertTemplate(source) {
      const text = withPlainLineEnds(source);
      return add(text, firstFieldOffset(text), text.includes('\n'));
    },
    async wrap(wrapper) {
      const composer = await findWritable();
      const draftLength = (): number => readDraft(composer.editor, site).length;
      const plan = planWrap(readDraft(composer.editor, site), ...selectionIn(composer), wrapper);
      const { start, end, opener, closer, onOwnLines } = plan;
      if (start === end) {
        const head = onOwnLines ? `${opener}\n` : opener;
        const text = onOwnLines ? `${head}\n${closer}` : head + closer;
        selectAndReveal(composer, (await write(composer, { text, at: start, onOwnLines })) + head.length);
        return;
      }
      // Two insertions leave the selection's own nodes, such as pills, as they are.
      await write(composer, { text: closer, at: end, onOwnLines });
      const lengthBefore = draftLength();
      await write(composer, { text: opener, at: start, onOwnLines, side: 'before' });
      const shift = draftLength() - lengthBefore;
      selectAndReveal(composer, start + shift, end + shift);
    },
  };
}
