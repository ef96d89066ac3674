import { asLoopInput, LOOP_REQUEST, LOOP_RUN } from '@/lib/protocol/commands/ready-requests';
import { type FilledTemplate, fillTemplate, type Span } from '@/lib/protocol/commands/template-fields';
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
import type { FieldWalk } from './field-walk';
import { type Insertion, insertText } from './insert-text';
import { readLastAnswer } from './last-answer';
import type { CommandsNeeds } from './needs';
import { selectAndReveal } from './reveal-caret';
import { trackUndoStep } from './undo-step';

/** Each acts where the user last had the caret, and rejects with a reason that can be shown. */
export interface DraftEdits {
  insert(text: string, isParagraph?: boolean): Promise<void>;
  insertTemplate(template: Omit<Template, 'name'>): Promise<void>;
  /** Inserts Loop with the request to work through it. Its first Input is the selection, or else the last answer. */
  runLoop(): Promise<void>;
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

  /** Writes a filled template at the caret, or around the draft's selection. Returns where its offsets are in the draft. */
  async function writeTemplate(
    composer: Composer,
    { text, quoted }: FilledTemplate,
    around?: Span,
  ): Promise<(offset: number) => number> {
    const onOwnLines = text.includes('\n');
    if (!quoted || !around) {
      const at = await add(composer, text, onOwnLines);
      return (offset) => at + offset;
    }
    const draft = readDraft(composer.editor, site);
    const breakAt = (index: number): string => (onOwnLines && (draft[index] ?? '\n') !== '\n' ? '\n' : '');
    const lead = breakAt(around[0] - 1);
    const opener = lead + text.slice(0, quoted[0]);
    const closer = text.slice(quoted[1]) + breakAt(around[1]);
    const [openerAt, , closerAt] = await surround(composer, around, opener, closer);
    return (offset) => offset + (offset < quoted[1] ? openerAt + lead.length : closerAt - quoted[1]);
  }

  /** What is selected in the page, or else in the draft. `inDraft` is the draft's selection, where that is the one. */
  function readSelected(composer: Composer): { text: string; inDraft?: Span } {
    const inDraft = selectionIn(composer);
    const onPage = selectedOnPage(composer.editor);
    return onPage ? { text: onPage } : { text: readDraft(composer.editor, site).slice(...inDraft), inDraft };
  }

  async function insertTemplate(template: Omit<Template, 'name'>): Promise<void> {
    const composer = await findWritable();
    const selected = readSelected(composer);
    const filled = fillTemplate(template, selected.text, new Date());
    const place = await writeTemplate(composer, filled, selected.inDraft);
    const placed = (span: Span): Span => span.map(place) as Span;
    // The template's first line shows too, if there is room for both it and the first field.
    selectAndReveal(site, composer.editor, place(0));
    selectAndReveal(site, composer.editor, ...placed(filled.first));
    walk.begin(composer.editor, placed([0, filled.text.length]), filled.fields.map(placed));
  }

  async function runLoop(): Promise<void> {
    const selected = readSelected(await findWritable());
    const answer = selected.text.trim() ? undefined : readLastAnswer(tab);
    const around = answer ? undefined : selected.inDraft;
    const { vocabulary } = tab.preferences.get().setup;
    const input = around ? selected.text : asLoopInput(answer?.text ?? selected.text, vocabulary);
    const composer = await findWritable();
    const place = await writeTemplate(composer, fillTemplate(LOOP_RUN, input, new Date()), around);
    selectAndReveal(site, composer.editor, place(LOOP_REQUEST.length));
    if (answer?.isPartial) tab.notices.show({ tone: 'info', text: t('loopPartial') });
  }

  return {
    async insert(source, isParagraph) {
      const composer = await findWritable();
      const [draft, at] = [readDraft(composer.editor, site), selectionIn(composer)[1]];
      const gap = (side: string, breaks: RegExp): string =>
        isParagraph && side.trim() ? '\n\n'.replace(breaks.exec(side)?.[0] ?? '', '') : '';
      const text =
        gap(draft.slice(0, at), /\n\n?$/) + withPlainLineEnds(source) + gap(draft.slice(at), /^\n\n?/);
      selectAndReveal(site, composer.editor, (await add(composer, text, false)) + text.length);
    },
    insertTemplate,
    runLoop,
    async wrap(wrapper) {
      const composer = await findWritable();
      const plan = planWrap(readDraft(composer.editor, site), ...selectionIn(composer), wrapper);
      const { start, end, opener, closer, onOwnLines } = plan;
      if (start === end) {
        const head = onOwnLines ? `${opener}\n` : opener;
        const text = onOwnLines ? `${head}\n${closer}` : head + closer;
        selectAndReveal(
          site,
          composer.editor,
          (await write(composer, { text, at: start, onOwnLines })) + head.length,
        );
        return;
      }
      const [, moved] = await surround(composer, [start, end], opener, closer, onOwnLines);
      selectAndReveal(site, composer.editor, moved, moved + end - start);
    },
  };
}
