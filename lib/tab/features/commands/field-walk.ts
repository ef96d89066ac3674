import { followEdit } from '@/lib/protocol/commands/follow-edit';
import type { Span } from '@/lib/protocol/commands/template-fields';
import { readDraft, readSelection } from '@/lib/tab/draft/draft';
import { listen } from '@/lib/tab/lifetime';
import { hasOpenMenu } from '@/lib/tab/send/gesture';
import type { CommandsNeeds } from './needs';
import { selectAndReveal } from './reveal-caret';

export interface FieldWalk {
  /** For a template that has just been inserted, and takes up `whole`. It ends any earlier walk. */
  begin(editor: HTMLElement, whole: Span, fields: Span[]): void;
  /** Returns whether the walk took the key. */
  takeKey(event: KeyboardEvent): boolean;
}

/**
 * Tab and Shift+Tab between a template's fields. The editors drop marks and redraw nodes, so the fields are offsets
 * in the draft, which follow each edit.
 */
export function createFieldWalk(tab: CommandsNeeds): FieldWalk {
  const { site } = tab;
  /** The first span is the whole template. */
  let walk: { text: string; spans: Span[]; end: AbortController } | undefined;
  const read = (editor: HTMLElement): string => readDraft(editor, site).replaceAll('\u00a0', ' ');

  function end(): void {
    walk?.end.abort();
    walk = undefined;
  }

  /** Runs before anything that can move the caret, so that what it finds is one edit. */
  function catchUp(): void {
    const editor = tab.findComposer()?.editor;
    if (!walk || !editor) return;
    const text = read(editor);
    const spans = followEdit(walk.spans, walk.text, text, readSelection(editor, site)[1]);
    Object.assign(walk, { text, spans: spans.filter(Boolean) });
    if (!spans[0] || !text || walk.spans.length < 2) end();
  }

  tab.sends.onSent(end);
  tab.chat.onVisit(({ signal }) => signal.addEventListener('abort', end));

  return {
    begin(editor, whole, fields) {
      end();
      if (fields.length < 2) return;
      walk = { text: read(editor), spans: [whole, ...fields], end: new AbortController() };
      const lifetime = { ...tab, signal: AbortSignal.any([tab.signal, walk.end.signal]) };
      // During a transaction the draft may hold a prefix, which is no edit of the user's.
      for (const type of ['pointerdown', 'focusout'] as const)
        listen(lifetime, type, () => tab.queue.isBusy.get() || catchUp());
    },
    takeKey(event) {
      const { key, shiftKey, isComposing } = event;
      const isChord = event.ctrlKey || event.altKey || event.metaKey;
      // A run of typing is one edit, so a character costs nothing.
      if (!walk || isComposing || event.keyCode === 229 || (key?.length < 2 && !isChord)) return false;
      catchUp();
      const composer = tab.findComposer();
      const isOurs = (key === 'Tab' || key === 'Escape') && !isChord;
      if (!walk || !isOurs || !composer?.editor.contains(event.target as Node)) return false;

      const [from, to] = readSelection(composer.editor, site);
      if (hasOpenMenu(composer, site, walk.text.slice(0, to))) return false;
      const [[start, stop], ...fields] = walk.spans as [Span, ...Span[]];
      const isInside = from >= start && to <= stop;
      const here = fields.findIndex((field) => field[0] <= from && to <= field[1]);
      const next = shiftKey
        ? fields.findLast((field, index) => (here < 0 ? field[1] <= from : index < here))
        : fields.find((field, index) => (here < 0 ? field[0] >= from : index > here));
      if (key === 'Escape' || (isInside && !next && !shiftKey)) end();
      else if (isInside && next) selectAndReveal(site, composer.editor, ...next);
      return isInside && (key === 'Escape' || next !== undefined);
    },
  };
}
