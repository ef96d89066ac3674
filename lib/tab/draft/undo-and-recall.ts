import { sleep, waitFor } from '@/lib/shared/wait';
import type { Context } from '../context';
import { readDraft } from './draft';
import { takeOut, writtenLength } from './draft-start';
import { REDRAW_MS } from './editing';
import { copyKey, listenToAll, pressKey } from './own-events';

/** A site may recall a message a moment after the key. */
const RECALL_MS = 300;

/** Undo, redo and ArrowUp can each bring back a prefix. The user asked for their words, and gets only those. */
export function keepPrefixFromReturning(tab: Context): void {
  const { site, hold } = tab;
  let lastStripped: string | undefined;
  let isRepeating = false;

  async function follow(editor: HTMLElement, undoKey?: KeyboardEventInit): Promise<void> {
    const read = (): string => readDraft(editor, site);
    const before = read();
    // A prefix that is there already was asked for.
    if (writtenLength(before) > 0) return;
    await sleep(0);
    const hasChanged = await waitFor(() => read() !== before, RECALL_MS, tab.signal);
    // The key may itself have been held, and be playing back.
    await waitFor(() => !hold.isActive.get(), RECALL_MS);
    const composer = tab.findComposer();
    if (!hasChanged || hold.isActive.get() || composer?.editor !== editor || !writtenLength(read())) return;
    await hold.during(async () => {
      // Taking the prefix out is a step in the history too, so the next undo would only bring it back again.
      if (undoKey && read() === lastStripped) {
        isRepeating = true;
        pressKey(editor, undoKey);
        isRepeating = false;
        await sleep(REDRAW_MS);
      }
      lastStripped = read();
      await takeOut(composer, site, writtenLength(lastStripped));
    });
  }

  function onInput(event: Event): void {
    const key = event instanceof KeyboardEvent ? event : undefined;
    const isUndo = key && (key.ctrlKey || key.metaKey) && (key.keyCode === 90 || key.keyCode === 89);
    const mayRestore =
      isUndo || /^(?:Arrow(?:Up|Down)|history)/.test(key?.key ?? (event as InputEvent).inputType);
    const editor = mayRestore && !isRepeating && tab.isAlive() ? tab.findComposer()?.editor : undefined;
    if (editor?.contains(event.target as Node)) void follow(editor, isUndo ? copyKey(key) : undefined);
  }
  for (const type of ['keydown', 'beforeinput'] as const) listenToAll(tab, type, onInput);
}
