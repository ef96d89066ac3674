import { splitMessage } from '@/lib/protocol/prefix';
import { waitFor } from '@/lib/shared/wait';
import { readDraft, select } from '@/lib/tab/draft/draft';
import type { FoldNeeds } from './needs';

/** The site's edit box shows the whole message, so an edit starts with the caret at the user's words. */
export function placeCaretInEdits({ site, signal }: FoldNeeds): void {
  const placed = new WeakSet<Element>();
  async function place({ target }: FocusEvent): Promise<void> {
    if (!(target instanceof HTMLElement) || placed.has(target) || !target.matches(site.editBox)) return;
    placed.add(target);
    // The site sets its own caret just after the focus.
    await new Promise(requestAnimationFrame);
    const wordsStart = await waitFor(() => splitMessage(readDraft(target, site)).wordsStart, 200);
    if (!wordsStart || document.activeElement !== target) return;
    select(target, site, wordsStart);
    if (target instanceof HTMLTextAreaElement) {
      // A textarea does not scroll to a caret set by script, nor say where the caret is drawn.
      target.scrollTop = (target.scrollHeight * wordsStart) / target.value.length - target.clientHeight / 2;
    } else {
      const caret = getSelection()?.focusNode;
      (caret instanceof Element ? caret : caret?.parentElement)?.scrollIntoView({ block: 'end' });
    }
  }
  window.addEventListener('focusin', place, { capture: true, signal });
}
