import { fillTemplate, type Span } from '@/lib/protocol/commands/template-fields';
import type { Template } from '@/lib/protocol/commands/templates';
import { planWrap } from '@/lib/protocol/commands/wrap';
import type { Wrapper } from '@/lib/protocol/commands/wrappers';
import { withPlainLineEnds } from '@/lib/protocol/lines';
import { t } from '@/lib/shared/i18n';
import { waitFor } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import { offsetAt } from '@/lib/sites/read-text';
import { readDraft, readEditor } from '@/lib/tab/draft/draft';
import { findWritableComposer } from '@/lib/tab/draft/writable-composer';
import { type FieldWalk, selectAndReveal } from './field-walk';
import { type Insertion, insertText } from './insert-text';
import type { CommandsNeeds } from './needs';
import { trackUndoStep } from './undo-step';

/** Each acts where the user last had the caret, and rejects with a reason that can be shown. */
export interface DraftEdits {
  insert(text: string, isParagraph?: boolean): Promise<void>;
  insertTemplate(template: Omit<Template, 'name'>): Promise<void>;
  wrap(wrapper: Wrapper): Promise<void>;
}

/** Claude's editor can be read-only for three seconds after a reply. */
const EDITOR_PATIENCE_MS = 3500;

/** What is selected outside the composer, without the line breaks that a triple click takes along. */
function selectedOnPage(editor: HTMLElement): string {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || editor.contains(selection.anchorNode)) return '';
  return withPlainLineEnds(String(selection)).replace(/^\n+/, '').trimEnd();
}

export function createDraftEdits(
  tab: CommandsNeeds,
  lastSelection: () => Range | undefined,
  walk: FieldWalk,
): DraftEdits {
  const { site } = tab;
  const afterUndoStep = trackUndoStep(tab);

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
    const composer = tab.findComposer();
    if (!composer) throw new Error(t('draftNoComposer'));
    if (readDraft(composer.editor, site)) await afterUndoStep();
    const writable = await waitFor(() => findWritableComposer(tab), EDITOR_PATIENCE_MS);
    if (!writable) throw new Error(t('draftRefused', site.name));
    return writable;
  }

  async function write(composer: Composer, insertion: Insertion): Promise<number> {
    const start = await insertText(composer, site, insertion);
    if (start === undefined) throw new Error(t('draftRefused', site.name));
    return start;
  }

  async function add(composer: Composer, text: string, onOwnLines: boolean): Promise<number> {
    // The editors take an inserted bare line break for the Enter key, and would send the draft.
    if (!text.trim()) throw new Error(t('draftNothingToInsert'));
    // Inserts after a selection and never replaces it: the user may have forgotten that it is there.
    return write(composer, { text, at: selectionIn(composer)[1], onOwnLines });
  }

  /**
   * Two insertions leave the selection's own nodes, such as pills, as they are.
   * Returns where the opener, the selection and the closer start.
   */
  async function surround(
    composer: Composer,
    [start, end]: Span,
    opener: string,
    closer: string,
    onOwnLines?: boolean,
  ): Promise<[number, number, number]> {
    const draftLength = (): number => readDraft(composer.editor, site).length;
    const closerAt = closer.trim() ? await write(composer, { text: closer, at: end, onOwnLines }) : end;
    const lengthBefore = draftLength();
    const openerAt = opener.trim()
      ? await write(composer, { text: opener, at: start, onOwnLines, side: 'before' })
      : start - opener.length;
    const shift = draftLength() - lengthBefore;
    return [openerAt, start + shift, closerAt + shift];
  }

  async function insertTemplate(template: Omit<Template, 'name'>): Promise<void> {
    const composer = await findWritable();
    const { editor } = composer;
    const draft = readDraft(editor, site);
    const [start, end] = selectionIn(composer);
    const onPage = selectedOnPage(editor);
    const selection = onPage || draft.slice(start, end);
    const { text, fields, first, quoted } = fillTemplate(template, selection, new Date());
    const onOwnLines = text.includes('\n');
    let place: (offset: number) => number;
    if (quoted && !onPage) {
      const breakAt = (index: number): string => (onOwnLines && (draft[index] ?? '\n') !== '\n' ? '\n' : '');
      const lead = breakAt(start - 1);
      const opener = lead + text.slice(0, quoted[0]);
      const closer = text.slice(quoted[1]) + breakAt(end);
      const [openerAt, , closerAt] = await surround(composer, [start, end], opener, closer);
      place = (offset) => offset + (offset < quoted[1] ? openerAt + lead.length : closerAt - quoted[1]);
    } else {
      const at = await add(composer, text, onOwnLines);
      place = (offset) => at + offset;
    }
    const placed = (span: Span): Span => span.map(place) as Span;
    selectAndReveal(tab, editor, ...placed(first));
    walk.begin(editor, placed([0, text.length]), fields.map(placed));
  }

  return {
    async insert(source, isParagraph) {
      const composer = await findWritable();
      const [draft, at] = [readDraft(composer.editor, site), selectionIn(composer)[1]];
      const gap = (side: string, breaks: RegExp): string =>
        isParagraph && side.trim() ? '\n\n'.replace(breaks.exec(side)?.[0] ?? '', '') : '';
      const text =
        gap(draft.slice(0, at), /\n\n?$/) + withPlainLineEnds(source) + gap(draft.slice(at), /^\n\n?/);
      selectAndReveal(tab, composer.editor, (await add(composer, text, false)) + text.length);
    },
    insertTemplate,
    async wrap(wrapper) {
      const composer = await findWritable();
      const plan = planWrap(readDraft(composer.editor, site), ...selectionIn(composer), wrapper);
      const { start, end, opener, closer, onOwnLines } = plan;
      if (start === end) {
        const head = onOwnLines ? `${opener}\n` : opener;
        const text = onOwnLines ? `${head}\n${closer}` : head + closer;
        selectAndReveal(
          tab,
          composer.editor,
          (await write(composer, { text, at: start, onOwnLines })) + head.length,
        );
        return;
      }
      const [, moved] = await surround(composer, [start, end], opener, closer, onOwnLines);
      selectAndReveal(tab, composer.editor, moved, moved + end - start);
    },
  };
}
