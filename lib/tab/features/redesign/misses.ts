import { t } from '@/lib/shared/i18n';
import { waitFor } from '@/lib/shared/wait';
import { faceOf } from '@/lib/sites/fallback/control-roles';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { controlsIn, FIELD, isEmptyField } from '@/lib/sites/fallback/surroundings';
import { readDraft } from '@/lib/tab/draft/draft';
import { type Lifetime, listen } from '@/lib/tab/lifetime';
import { BUTTON, keyGesture } from '@/lib/tab/send/gesture';
import { dueText } from '@/lib/tab/send/page-chat';
import type { RedesignNeeds } from './needs';

/** A draft that goes this soon after a press, with no key in between, was sent by it. */
const SENT_WITHIN_MS = 1000;

/**
 * Learns from each send which control is Send. Shows a notice if a message went without its prefix, or if no
 * composer is found.
 */
export function watchForMisses(tab: RedesignNeeds, guesser: Guesser): void {
  const { sends } = tab;
  const { roles, picker } = guesser;
  const { site, chat, notices, preferences } = tab;
  let actions = 0;
  let pressedFace: string | undefined;
  let warnedVisit: Lifetime | undefined;

  /** Runs after the send path, so it meets only the gestures that the send path let by. */
  async function followUnseenSend(): Promise<void> {
    const composer = tab.findComposer();
    if (!composer || isEmptyField(composer.editor) || sends.isWatching() || tab.queue.isBusy.get()) return;
    const action = actions;
    const visit = chat.get()?.visit;
    const draft = readDraft(composer.editor, site);
    const wasDue = dueText(tab, draft) !== '';
    const isOver = (): boolean => action !== actions || !visit?.isAlive();
    const isGone = (): boolean => {
      const editor = tab.findComposer()?.editor;
      return editor !== undefined && isEmptyField(editor);
    };
    chat.expectId(true);
    await waitFor(() => isOver() || isGone(), SENT_WITHIN_MS);
    if (isOver() || !isGone()) {
      if (!sends.isWatching()) chat.expectId(false);
      return;
    }
    await sends.follow(BUTTON, draft);
    if (wasDue) notices.show({ tone: 'error', text: t('noticeWentWithout', site.name) });
  }

  listen(tab, 'keydown', (event) => {
    actions++;
    pressedFace = undefined;
    roles.press(undefined);
    if (keyGesture(event) && tab.findComposer()?.editor.contains(event.target as Node))
      void followUnseenSend();
  });
  listen(tab, 'pointerdown', ({ target }) => {
    actions++;
    // Send may have come with the last keystroke, after the latest look at the page.
    guesser.reconsider();
    const box = tab.findComposer()?.box;
    const control = box && controlsIn(box).find((each) => each.contains(target as Node));
    pressedFace = control && faceOf(control);
    roles.press(control);
  });
  listen(tab, 'click', ({ target }) => {
    // A link empties the composer too, by going to another chat.
    if (target instanceof Element && !target.closest('a, sis-companion') && !target.closest(FIELD)) {
      if (tab.findComposer()?.box.parentElement?.contains(target)) void followUnseenSend();
    }
  });
  sends.onSent(() => roles.noteSent(pressedFace));

  listen(tab, 'input', (event) => {
    const visit = chat.get()?.visit;
    if (tab.view.get().composer || visit === warnedVisit || preferences.get().power !== 'on') return;
    const field = event.composedPath()[0];
    if (!(field instanceof HTMLElement) || !field.matches(FIELD) || tab.findComposer()) return;
    const objection = picker.objectionTo(field);
    if (visit === undefined || (objection && objection !== 'out-of-place')) return;
    warnedVisit = visit;
    notices.show({ tone: 'error', text: t('noticeNoComposer', site.name) });
  });
}
