import { listen } from '@/lib/tab/lifetime';
import type { CommandsNeeds } from './needs';

/** Returns a function that gives the composer's last selection, even after a click elsewhere has cleared it. */
export function rememberSelection(tab: CommandsNeeds): () => Range | undefined {
  let last: Range | undefined;
  function read(): Range | undefined {
    const selection = getSelection();
    const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
    if (range && tab.findComposer()?.editor.contains(range.commonAncestorContainer))
      last = range.cloneRange();
    return last;
  }
  // `selectionchange` can come too late, after the click has moved the selection.
  listen(tab, 'pointerdown', read);
  listen(tab, 'focusout', read);
  return read;
}
