import { sleep, waitFor } from '@/lib/shared/wait';
import type { Context } from '../context';
import type { Lifetime } from '../lifetime';
import { BRIEF_MS, REDRAW_MS } from './delays';
import { readDraft } from './draft';
import { takeOut } from './draft-start';
import { copyKey, listenToAll, pressKey } from './own-events';
import { writtenLength } from './split-draft';

/** Undo, redo and ArrowUp can each bring back a prefix. The user asked for their words, and gets only those. */
export function keepPrefixFromReturning(
  tab: Lifetime & Pick<Context, 'site' | 'chat' | 'preferences' | 'queue' | 'findComposer'>,
): void {
  const { site, queue } = tab;
  let lastStripped: string | undefined;

  async function strip(undoKey?: KeyboardEventInit): Promise<void> {
    await sleep(REDRAW_MS);
    const composer = tab.findComposer();
    const read = (): string => (composer ? readDraft(composer.editor, site) : '');
    if (!composer || !writtenLength(tab, read())) return;
    // Taking the prefix out is a step in the history too, so the next undo would only bring it back again.
    if (undoKey && read() === lastStripped) {
      pressKey(composer.editor, undoKey);
      await sleep(REDRAW_MS);
    }
    lastStripped = read();
    await takeOut(composer, site, writtenLength(tab, lastStripped));
  }

  async function onInput(event: Event): Promise<void> {
    const key = event instanceof KeyboardEvent ? event : undefined;
    const isUndoKey = key && (key.ctrlKey || key.metaKey) && (key.keyCode === 90 || key.keyCode === 89);
    const isUndo = isUndoKey || /^history/.test((event as InputEvent).inputType);
    const isRecall = /^Arrow(?:Up|Down)/.test(key?.key ?? '');
    const editor = (isUndo || isRecall) && tab.isAlive() ? tab.findComposer()?.editor : undefined;
    if (!editor?.contains(event.target as Node)) return;
    // A prefix that was in the draft before this key is left there.
    if (writtenLength(tab, readDraft(editor, site)) > 0) return;
    // Most arrow keys only move the caret, so they hold no input until a prefix has really come.
    if (isUndo || (await waitFor(() => writtenLength(tab, readDraft(editor, site)), BRIEF_MS, tab.signal)))
      await queue.run(() => strip(isUndoKey ? copyKey(key) : undefined));
  }
  for (const type of ['keydown', 'beforeinput'] as const) listenToAll(tab, type, onInput);
}
