import { reportFault } from '@/lib/shared/faults';
import { waitFor } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import { editBoxComposer } from '@/lib/sites/edit-box';
import { BRIEF_MS } from '@/lib/tab/draft/delays';
import { isSameText, readDraft } from '@/lib/tab/draft/draft';
import { putInFront } from '@/lib/tab/draft/draft-start';
import { typeLineBreak } from '@/lib/tab/draft/editing';
import { wordsOf } from '@/lib/tab/draft/split-draft';
import { keepPrefixFromReturning } from '@/lib/tab/draft/undo-and-recall';
import { listen, onEnd, swallow } from '@/lib/tab/lifetime';
import { BUTTON, type Gesture, hasOpenMenu, replay } from '@/lib/tab/send/gesture';
import { beforeTheSite, hearGestures } from '@/lib/tab/send/hear-gestures';
import type { SendOrder } from '@/lib/tab/send/parts';
import { askAboutCollect } from './ask-about-collect';
import type { EditNeeds } from './needs';
import { type Edit, openEdit } from './open-edit';
import { dueForEdit, sendEdit } from './send-edit';
import { watchClosed } from './watch-closed';

/** The site's edit box shows only the user's words, and the prefix goes back in front when the edit is sent. */
export function startEdit(tab: EditNeeds): void {
  const { site, queue, input, sends } = tab;
  const met = new WeakSet<Element>();
  const edits = new Map<HTMLElement, Edit>();
  /** Keys that have broken the line in an edit box. We type the break ourselves, so that they can never send bare words. */
  const breakingKeys = new Set<string>();

  function findEdited(): Composer | undefined {
    const editor = edits.size > 0 && tab.findFocusedComposer()?.editor;
    return editor ? edits.get(editor)?.composer : undefined;
  }

  async function meet(editor: HTMLElement): Promise<void> {
    if (met.has(editor)) return;
    met.add(editor);
    const composer = (): Composer => editBoxComposer(editor, tab.findComposer());
    // A site may draw the box anew, with the words that it had.
    for (const [old, edit] of edits) {
      if (old.isConnected || !isSameText(readDraft(old, site), readDraft(editor, site))) continue;
      edits.delete(old);
      edits.set(editor, { ...edit, composer: composer() });
      return;
    }
    // The site fills the box and sets its caret just after the focus.
    await new Promise(requestAnimationFrame);
    if (!(await waitFor(() => readDraft(editor, site), BRIEF_MS, tab.signal))) return;
    const edit = await queue.run(({ isAlive }) => (isAlive() ? openEdit(tab, composer()) : undefined));
    if (edit) edits.set(editor, edit);
  }

  function send(edit: Edit, order: SendOrder): void {
    const { editor } = edit.composer;
    const { gesture } = order;
    queue
      .run(async (transaction) => {
        if (!editor.isConnected) return;
        if (gesture.type === 'key' && breakingKeys.has(gesture.key)) return typeLineBreak(editor);
        const result = await sendEdit(tab, edit, transaction, order, (again) => send(edit, again));
        if (result === 'line-break' && gesture.type === 'key') breakingKeys.add(gesture.key);
        if (result === 'sent') edits.delete(editor);
      })
      .catch(reportFault);
  }

  /** An edit with no words is left to the site, which will refuse it unless the message has a file. */
  function isOurs({ composer, original }: Edit, gesture: Gesture): boolean {
    const draft = readDraft(composer.editor, site);
    if (gesture.type === 'key' && hasOpenMenu(composer, site, draft)) return false;
    return draft.trim() !== '' || wordsOf(tab, original) === '';
  }

  askAboutCollect(tab, (composer) => {
    const edit = edits.get(composer.editor);
    if (edit) send(edit, { gesture: BUTTON });
    else replay(BUTTON, composer);
  });
  hearGestures({ ...tab, findComposer: findEdited }, (heard) => {
    const { event, gesture, composer, source } = heard;
    const edit = edits.get(composer.editor);
    // The site or another extension may answer our replayed gesture with one of its own. That is not a new
    // send.
    if (!edit || (queue.isBusy.get() && source !== 'user') || !isOurs(edit, gesture)) return;
    beforeTheSite(heard, sends.memory, () => {
      swallow(event);
      if (queue.isBusy.get()) input.holdGesture(() => send(edit, { gesture }));
      else send(edit, { gesture });
    });
  });
  keepPrefixFromReturning({ ...tab, findComposer: findEdited });

  listen(tab, 'focusin', ({ target }) => {
    if (target instanceof HTMLElement && target.matches(site.editBox)) meet(target).catch(reportFault);
  });
  function noteClosed(): void {
    for (const [editor, edit] of queue.isBusy.get() ? [] : edits) {
      if (editor.isConnected) continue;
      edits.delete(editor);
      watchClosed(tab, edit);
    }
  }
  tab.view.subscribe(noteClosed);
  queue.isBusy.subscribe(noteClosed);
  // With the extension gone, nothing would put the prefix back.
  onEnd(tab, () => {
    for (const edit of edits.values()) {
      const draft = readDraft(edit.composer.editor, site);
      if (edit.composer.editor.isConnected && wordsOf(tab, draft) === draft)
        void putInFront(edit.composer, site, dueForEdit(tab, edit, draft));
    }
  });
}
