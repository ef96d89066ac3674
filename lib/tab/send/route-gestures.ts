import { isBootDue } from '@/lib/protocol/plan';
import { opensWithCollect } from '@/lib/shared/collected/is-collect';
import { guarded } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { type Composer, findEnabledSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { SAME_ACTION_MS } from '../draft/delays';
import { isSameText, readDraft } from '../draft/draft';
import { typeLineBreak } from '../draft/editing';
import { isSpent } from '../draft/own-events';
import { frontOf, noteWritten, wordsOf } from '../draft/split-draft';
import { listen, swallow } from '../lifetime';
import { BUTTON, hasOpenMenu, isEnter, replay } from './gesture';
import { beforeTheSite, type Heard, hearGestures } from './hear-gestures';
import type { Meaning } from './key-meanings';
import { dueText, isLoaded, planDraft } from './page-chat';
import type { Sends } from './sends';

/** A gesture that may mean Send, on a draft that has words or a file. */
export interface SendAttempt extends Pick<Heard, 'gesture' | 'composer' | 'isScripted'> {
  /** What the gesture was last seen to do here; undefined when it has not been seen. */
  meaning: Meaning | undefined;
  /** The draft, without a prefix that an earlier send left in it. */
  words: string;
}

/** Returns true to take the gesture, which then never reaches the site. It runs on every send: be quick. */
export type GestureHandler = (attempt: SendAttempt) => boolean;

/** Handlers are asked in order, and only while the extension is on. */
export interface GestureHandlers {
  /** These send nothing, so they come before other extensions and are asked whatever the site would do. */
  local: GestureHandler[];
  /** These send in their own way, and come after other extensions. */
  sending: GestureHandler[];
}

/** Decides who gets each send gesture: a handler, a send of ours, or the site untouched. */
export function routeGestures(tab: Context, sends: Sends, handlers: GestureHandlers): void {
  const { site, chat, notices, preferences, queue, input } = tab;
  const { memory, attachments, questions } = sends;
  const isOn = (): boolean => preferences.get().power === 'on';
  let passedAt = Number.NEGATIVE_INFINITY;
  /** The words of the last send that we began. A held gesture that finds them unchanged is a double press. */
  let lastWords: string | undefined;

  /** Undefined when there is nothing to send. */
  function readMessage(composer: Composer): string | undefined {
    const draft = readDraft(composer.editor, site);
    const hasFile = (): unknown =>
      findEnabledSend(composer) && attachments.areShown(composer) && dueText(tab, '');
    return draft.trim() || hasFile() ? draft : undefined;
  }

  const hasMenu = ({ gesture, composer }: Heard, draft: string): boolean =>
    gesture.type === 'key' && hasOpenMenu(composer, site, draft);
  const offer = (list: GestureHandler[], attempt: SendAttempt): boolean =>
    list.some((handle) => guarded(() => handle(attempt)));

  function isTakenLocally(heard: Heard, draft: string, isMenuOpen: boolean): boolean {
    const { gesture, source } = heard;
    if (!isOn()) return false;
    if (source !== 'script' && questions.takeGesture(gesture)) return true;
    if (!isMenuOpen && !memory.breaksLine(gesture) && notices.get()?.tone !== 'progress') notices.clear();
    const words = wordsOf(tab, draft);
    const isLikely = source === 'neighbour' || memory.maySend(gesture);
    const meaning = memory.meaningOf(gesture, words) ?? (isLikely ? 'sends' : undefined);
    const isUnknown = isMenuOpen || source === 'script';
    return offer(handlers.local, { ...heard, words, meaning: isUnknown ? undefined : meaning });
  }

  /** The draft opens with a prefix that we would not have written. Ours must not delete it unasked, or double it. */
  function askWhichToSend(draft: string, length: number): void {
    function sendOurs(): void {
      noteWritten(draft.slice(0, length), draft.slice(length));
      sends.start({ gesture: BUTTON });
    }
    const actions = [
      { label: t('actionSendMine'), run: () => sends.start({ gesture: BUTTON, isAsItStands: true }) },
      { label: t('actionSendUsual'), run: sendOurs },
    ];
    notices.show({ tone: 'question', text: t('noticeEditedPrefix'), actions });
  }

  /**
   * Decides, just before the site gets the gesture, whether we send instead. We always send a held one, because its
   * event was swallowed.
   */
  function isTakenToSend(heard: Heard, draft: string, wasHeld?: boolean): boolean {
    const { gesture, composer } = heard;
    const isReplying = composer.showsStop();
    const mayGo = !isReplying || (gesture.type === 'key' && composer.mayQueue);
    if (!wasHeld && (!mayGo || !isOn() || memory.breaksLine(gesture))) return false;

    const { present, words, due } = planDraft(tab, draft);
    const isLikely = !words.includes('\n') && memory.maySend(gesture);
    const meaning = isLikely ? 'sends' : memory.meaningOf(gesture, words);
    const { editedLength } = frontOf(tab, draft);
    const record = chat.get()?.record;
    if (
      editedLength > 0 &&
      meaning !== 'breaks' &&
      due &&
      record &&
      isBootDue(record, preferences.get().setup)
    ) {
      askWhichToSend(draft, editedLength);
      return true;
    }
    const isOffered = isOn() && (!isReplying || tab.takeover.isActive.get());
    if (isOffered && offer(handlers.sending, { ...heard, words, meaning })) return true;
    // A prefix with no words after it was put there by hand, and is the user's to send.
    const isAsItStands = present !== '' && !words.trim();
    if (!wasHeld && (isAsItStands || (isLoaded(tab) && isSameText(present, due)))) return false;
    lastWords = words;
    sends.start({ gesture, wasHeld, isAsItStands });
    return true;
  }

  /** Does for a gesture that was held what the site, or we, would have done at once. */
  function playHeld(held: Heard): void {
    const composer = tab.findComposer();
    const draft = composer && readMessage(composer);
    if (!composer || draft === undefined) return;
    const heard = { ...held, composer };
    const { gesture } = heard;
    const words = wordsOf(tab, draft);
    const isMenuOpen = hasMenu(heard, draft);
    if (isTakenLocally(heard, draft, isMenuOpen)) return;
    if (isMenuOpen) replay(gesture, composer);
    else if (memory.breaksLine(gesture) || memory.meaningOf(gesture, words) === 'breaks')
      typeLineBreak(composer.editor);
    else if (words !== lastWords) isTakenToSend(heard, draft, true);
  }

  function holdGesture(heard: Heard): void {
    const { event, source, composer, gesture } = heard;
    // A script's answer to our replay is that same send, and on Guest the Send button is also Stop.
    if ((source !== 'user' && sends.isWatching()) || (gesture.type === 'button' && composer.showsStop()))
      return;
    const visit = chat.get()?.visit;
    function hold(): void {
      swallow(event);
      input.holdGesture(() => visit?.isAlive() && playHeld(heard));
    }
    if (opensWithCollect(readDraft(composer.editor, site))) hold();
    else beforeTheSite(heard, memory, hold);
  }

  hearGestures(tab, (heard) => {
    const { event, gesture, composer, source } = heard;
    if (queue.isBusy.get()) return holdGesture(heard);
    if (source !== 'user' && performance.now() - passedAt < SAME_ACTION_MS) return;
    const draft = readMessage(composer);
    if (draft === undefined) return;
    const isMenuOpen = hasMenu(heard, draft);
    lastWords = undefined;
    // An extension that runs before us may have taken the key already.
    if (!event.cancelBubble && isTakenLocally(heard, draft, isMenuOpen)) return swallow(event);
    if (isMenuOpen) return;

    // The site may act on the gesture before we get our turn, so it is followed from here.
    const words = wordsOf(tab, draft);
    const record = chat.get()?.record;
    const isPutOff =
      isOn() && record && isBootDue(record, preferences.get().setup) && site.ownCommand?.test(words);
    const wasDue = words === draft && !composer.showsStop() && dueText(tab, words) !== '';
    let hasArrived = false;
    void sends.follow(gesture, draft)?.then((seen) => {
      const hasNeighbourActed = !hasArrived || source !== 'user';
      memory.learn(gesture, words, { ...seen, isPrefixed: words !== draft, hasNeighbourActed });
      if (seen.outcome !== 'sent') return;
      if (wasDue && !hasArrived) memory.note('earlyListener');
      if (wasDue) notices.show({ tone: 'error', text: t('noticeWentWithout', site.name) });
      if (isPutOff) notices.show({ tone: 'info', text: t('noticeSiteCommand', site.name) });
    });
    beforeTheSite(heard, memory, () => {
      if (isSpent(event)) return;
      hasArrived = true;
      if (!isTakenToSend(heard, draft)) passedAt = performance.now();
      else {
        swallow(event);
        sends.stopWatching();
      }
    });
  });
  sends.onSent(() => {
    lastWords = undefined;
  });

  // A site sends what was entered before its app loaded. With no composer to take a Collect from, Enter breaks the line.
  listen(tab, 'keydown', (event) => {
    const field = event.target as HTMLTextAreaElement;
    if (isEnter(event) && isOn() && field.matches(site.standIn) && opensWithCollect(field.value))
      event.stopImmediatePropagation();
  });
}
