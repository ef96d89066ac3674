import { dueCycle } from '@/lib/protocol/plan';
import { guarded } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { type Composer, findEnabledSend, offersSend } from '@/lib/sites/composer';
import type { TranscriptWatch } from '../chat/follow-transcript';
import type { Context } from '../context';
import { type Attachments, watchAttachments } from '../draft/attachments';
import { isSameText, readDraft } from '../draft/draft';
import { leftoverLength } from '../draft/draft-start';
import { listen, onEnd, swallow } from '../lifetime';
import { type Courier, createCourier } from './deliver';
import { undoIfReturned, watchForFailedSends } from './failed-send';
import { BUTTON, type Gesture, hasOpenMenu, keyGesture } from './gesture';
import { type Meaning, rememberKeys } from './known-keys';
import { createRideAlong, dueText, isLoaded, type RideAlong } from './ride-along';

/** A gesture that may mean Send, on a draft that has words or a file. */
export interface SendAttempt {
  gesture: Gesture;
  /** What the gesture was last seen to do here; undefined when it has not been seen. */
  meaning: Meaning | undefined;
  composer: Composer;
  /** The draft, without a prefix that an earlier send left in it. */
  words: string;
}

/** Returns true to take the gesture, which then never reaches the site. It runs on every send: be quick. */
export type GestureTaker = (attempt: SendAttempt) => boolean;

export interface SendPath {
  /** The takers are asked in order, and only while the extension is on. */
  offerTo(takers: GestureTaker[]): void;
  /** Hears of the user's words each time a message has left the composer. */
  onSent(listener: (words: string) => void): void;
  /** Hears of each message, prefix and all, when it has left and again when its bubble is due. */
  onBubble(listener: (message: string) => void): void;
  attachments: Attachments;
  rideAlong: RideAlong;
  courier: Courier;
}

/** A submit event this soon after a key or click comes from it. Scripts can cause trusted ones too. */
const SAME_ACTION_MS = 100;
/** Send may not have appeared yet this soon after the last keystroke. */
const FRESH_INPUT_MS = 300;

export function guardSends(tab: Context, transcript: TranscriptWatch): SendPath {
  const { site, chat, notices, preferences } = tab;
  let takers: GestureTaker[] = [];
  const bubbleListeners: ((message: string) => void)[] = [];
  const sentListeners: ((words: string) => void)[] = [];
  /** Keys that broke the line in this draft, at this window size. */
  const breakingKeys = new Set<string>();
  const keys = rememberKeys(tab);
  const attachments = watchAttachments(tab);
  const courier = createCourier(tab, keys, {
    onBubble(message) {
      for (const listener of bubbleListeners) guarded(() => listener(message));
    },
    onSent(words) {
      breakingKeys.clear();
      attachments.forget();
      for (const listener of sentListeners) guarded(() => listener(words));
    },
  });
  const onLineBreak = (gesture: Gesture): unknown => gesture.type === 'key' && breakingKeys.add(gesture.key);
  const rideAlong = createRideAlong(tab, { courier, onLineBreak });
  let lastInputAt = Number.NEGATIVE_INFINITY;
  let lastUnreadActionAt = Number.NEGATIVE_INFINITY;

  function onGesture(event: Event, gesture: Gesture, composer: Composer): void {
    lastUnreadActionAt = Number.NEGATIVE_INFINITY;
    const draft = readDraft(composer.editor, site);
    const isFileOnly =
      !draft.trim() && findEnabledSend(composer) && attachments.areShown(composer) && dueText(tab, '');
    if ((!draft.trim() && !isFileOnly) || (gesture.type === 'key' && hasOpenMenu(composer, site, draft)))
      return;
    const leftover = draft.slice(0, leftoverLength(draft));
    const words = draft.slice(leftover.length);
    const isLeftAlone = gesture.type === 'key' && breakingKeys.has(gesture.key);
    const { power } = preferences.get();
    const maySend =
      offersSend(composer) || (event.timeStamp - lastInputAt < FRESH_INPUT_MS && !composer.showsStop());
    if (!maySend) return;

    if (chat.get()?.record.trail.at(-1)?.unanswered) {
      transcript.refresh();
      undoIfReturned(tab, draft);
    }
    if (power === 'on' && !isLeftAlone) {
      if (notices.get()?.tone !== 'progress') notices.clear();
      const attempt = { gesture, meaning: keys.meaningOf(gesture), composer, words };
      if (takers.some((take) => guarded(() => take(attempt)))) {
        swallow(event);
        return;
      }
      // A prefix with no words after it was put there by hand, and is the user's to send.
      if ((words.trim() || isFileOnly) && (!isLoaded(tab) || !isSameText(leftover, dueText(tab, words)))) {
        swallow(event);
        void rideAlong.send(gesture);
        return;
      }
    }
    const goesWithout = isLeftAlone && !leftover && dueText(tab, words) !== '';
    const record = chat.get()?.record;
    const isPutOff = power === 'on' && record && dueCycle(record) && site.ownCommand?.test(words);
    void courier.observe(gesture, draft).then((outcome) => {
      if (outcome !== 'sent') return;
      if (goesWithout) notices.show({ tone: 'error', text: t('noticeWentWithout', site.name) });
      if (isPutOff) notices.show({ tone: 'info', text: t('noticeSiteCommand', site.name) });
    });
  }

  listen(tab, 'keydown', (event) => {
    const gesture = keyGesture(event);
    const composer = gesture && tab.findComposer();
    if (composer?.editor.contains(event.target as Node)) onGesture(event, gesture as Gesture, composer);
    else if (gesture) lastUnreadActionAt = event.timeStamp;
  });
  listen(tab, 'click', (event) => {
    const composer = tab.findComposer();
    // A Send that only looks disabled may still take the click.
    if (composer?.findSend()?.contains(event.target as Node)) onGesture(event, BUTTON, composer);
    else if (composer?.box.contains(event.target as Node)) lastUnreadActionAt = event.timeStamp;
  });
  listen(tab, 'submit', (event) => {
    const composer = tab.findComposer();
    const isUsers = event.timeStamp - lastUnreadActionAt < SAME_ACTION_MS && !tab.hold.isActive.get();
    if (isUsers && composer && event.target === composer.editor.closest('form')) {
      onGesture(event, { type: 'submit' }, composer);
    }
  });
  listen(tab, 'input', ({ timeStamp }) => {
    lastInputAt = timeStamp;
  });
  const forgetKeysIfEmptied = (): void => {
    const composer = breakingKeys.size > 0 && tab.findComposer();
    if (composer && !readDraft(composer.editor, site).trim()) breakingKeys.clear();
  };
  // The editors handle Backspace and Cut without an input event, so the check is made before the next edit too.
  listen(tab, 'beforeinput', forgetKeysIfEmptied);
  listen(tab, 'paste', forgetKeysIfEmptied);
  listen(tab, 'resize', () => breakingKeys.clear());
  chat.onVisit((visit) =>
    onEnd(visit, () => {
      breakingKeys.clear();
      notices.clear();
    }),
  );
  watchForFailedSends(
    tab,
    () => tab.hold.isActive.get() || courier.isWatching() || tab.takeover.isActive.get(),
  );

  return {
    offerTo(ordered) {
      takers = ordered;
    },
    onBubble: (listener) => void bubbleListeners.push(listener),
    onSent: (listener) => void sentListeners.push(listener),
    attachments,
    rideAlong,
    courier,
  };
}
