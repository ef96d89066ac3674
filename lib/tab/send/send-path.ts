import { dueCycle } from '@/lib/protocol/plan';
import { isCollect } from '@/lib/shared/collected/is-collect';
import { guarded } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { type Composer, findEnabledSend, offersSend } from '@/lib/sites/composer';
import type { TranscriptWatch } from '../chat/follow-transcript';
import type { Context } from '../context';
import { type Attachments, watchAttachments } from '../draft/attachments';
import { isSameText, readDraft } from '../draft/draft';
import { wordsOf } from '../draft/draft-start';
import { isSpent, whenItArrives } from '../draft/own-events';
import { keepPrefixFromReturning } from '../draft/undo-and-recall';
import { listen, onEnd, swallow } from '../lifetime';
import { rememberBreakingKeys } from './breaking-keys';
import { type Courier, createCourier } from './deliver';
import { undoIfReturned, watchForFailedSends } from './failed-send';
import { type Gesture, hasOpenMenu, isEnter } from './gesture';
import { type Heard, hearGestures } from './hear-gestures';
import type { Meaning } from './lessons';
import { createRideAlong, dueText, isLoaded, type RideAlong, readFront } from './ride-along';
import { passesWhileHeld } from './route';
import { rememberHabits } from './site-habits';
import { measureStateLag } from './state-lag';

/** A gesture that may mean Send, on a draft that has words or a file. */
export interface SendAttempt {
  gesture: Gesture;
  /** What the gesture was last seen to do here; undefined when it has not been seen. */
  meaning: Meaning | undefined;
  composer: Composer;
  /** The draft, without a prefix that an earlier send left in it. */
  words: string;
  /** Another extension made the gesture or has edited the draft since, and may have added to it. */
  isScripted: boolean;
}

/** Returns true to take the gesture, which then never reaches the site. It runs on every send: be quick. */
export type GestureTaker = (attempt: SendAttempt) => boolean;

export interface SendPath {
  /**
   * The takers are asked in order, and only while the extension is on. `keepers` send nothing, so they come
   * before other extensions and are asked whatever the site would do. `senders` come after other extensions.
   */
  offerTo(keepers: GestureTaker[], senders: GestureTaker[]): void;
  /** Hears of the user's words each time a message has left the composer. */
  onSent(listener: (words: string) => void): void;
  /** Hears of each message, prefix and all, when it has left and again when its bubble is due. */
  onBubble(listener: (message: string) => void): void;
  attachments: Attachments;
  rideAlong: RideAlong;
  courier: Courier;
}

/** A site may answer a key with a click or a submit of its own. */
const SAME_SEND_MS = 100;

export function guardSends(tab: Context, transcript: TranscriptWatch): SendPath {
  const { site, chat, notices, preferences, hold } = tab;
  let keepers: GestureTaker[] = [];
  let senders: GestureTaker[] = [];
  const bubbleListeners: ((message: string) => void)[] = [];
  const sentListeners: ((words: string) => void)[] = [];
  const breakingKeys = rememberBreakingKeys(tab);
  const habits = rememberHabits(tab);
  const lag = measureStateLag(tab);
  const attachments = watchAttachments(tab);
  const courier = createCourier(tab, {
    habits,
    lag,
    onBubble(message) {
      for (const listener of bubbleListeners) guarded(() => listener(message));
    },
    onSent(words) {
      breakingKeys.clear();
      attachments.forget();
      for (const listener of sentListeners) guarded(() => listener(words));
    },
  });
  const rideAlong = createRideAlong(tab, { courier, lag, onLineBreak: breakingKeys.add });
  const isOn = (): boolean => preferences.get().power === 'on';
  let passedAt = Number.NEGATIVE_INFINITY;

  function isTakenBy(takers: GestureTaker[], heard: Heard, words: string, meaning?: Meaning): boolean {
    const isScripted = heard.source !== 'user' || lag.editedAt() > heard.event.timeStamp;
    const attempt = { ...heard, words, meaning, isScripted };
    const isTaken = takers.some((take) => guarded(() => take(attempt)));
    if (isTaken) swallow(heard.event);
    return isTaken;
  }

  /** The last moment before the site has the gesture. Returns whether we took it. */
  function intercept(heard: Heard, draft: string): boolean {
    const { event, gesture, composer } = heard;
    const isReplying = composer.showsStop();
    // Send may only be trailing the draft, and no event tells of one that a script put there.
    const maySend = !isReplying;
    const mayQueue = isReplying && gesture.type === 'key' && Boolean(composer.mayQueue);
    if (!maySend && !mayQueue) return false;
    if (maySend && chat.get()?.record.trail.at(-1)?.unanswered) {
      transcript.refresh();
      undoIfReturned(tab, draft);
    }
    if (!isOn()) return false;

    const { present, words, due } = readFront(tab, draft);
    const isBreakingKey = breakingKeys.has(gesture);
    if (
      !isBreakingKey &&
      (offersSend(composer) || (maySend && lag.isPending()) || tab.takeover.isActive.get())
    ) {
      const isLikely = !words.includes('\n') && habits.maySend(gesture);
      if (isTakenBy(senders, heard, words, isLikely ? 'sends' : habits.meaningOf(gesture, words))) {
        courier.stopWatching();
        return true;
      }
    }
    // A prefix with no words after it was put there by hand, and is the user's to send.
    const needsPrefix = (words.trim() !== '' || !present) && (!isLoaded(tab) || !isSameText(present, due));
    if (!needsPrefix || isBreakingKey) return false;
    swallow(event);
    void rideAlong.send(gesture);
    return true;
  }

  function onGesture(heard: Heard): void {
    const { event, gesture, composer, source } = heard;
    if (hold.isActive.get()) {
      if (!passesWhileHeld(courier.phase(), source !== 'user')) swallow(event);
      return;
    }
    if (source !== 'user' && performance.now() - passedAt < SAME_SEND_MS) return;
    const draft = readDraft(composer.editor, site);
    const isFileOnly = (): unknown =>
      findEnabledSend(composer) && attachments.areShown(composer) && dueText(tab, '');
    if (!draft.trim() && !isFileOnly()) return;
    const words = wordsOf(draft);
    const hasMenu = gesture.type === 'key' && hasOpenMenu(composer, site, draft);

    // An extension that runs before us may have taken the key already.
    if (isOn() && !event.cancelBubble) {
      if (!hasMenu && !breakingKeys.has(gesture) && notices.get()?.tone !== 'progress') notices.clear();
      const isLikely = source === 'neighbour' || habits.maySend(gesture);
      const meaning = habits.meaningOf(gesture, words) ?? (isLikely ? 'sends' : undefined);
      if (isTakenBy(keepers, heard, words, hasMenu || source === 'script' ? undefined : meaning)) return;
    }
    if (hasMenu) return;

    let hasArrived = false;
    function arrive(): boolean {
      if (isSpent(event)) return false;
      hasArrived = true;
      if (intercept(heard, draft)) return true;
      passedAt = performance.now();
      return false;
    }
    const isEarly = gesture.type === 'submit' || habits.has('earlyListener');
    if (isEarly && arrive()) return;
    const record = chat.get()?.record;
    const isPutOff = isOn() && record && dueCycle(record) && site.ownCommand?.test(words);
    const wasDue = words === draft && !composer.showsStop() && dueText(tab, words) !== '';
    void courier
      .observe(gesture, draft, () => hasArrived && source === 'user')
      .then((outcome) => {
        if (outcome !== 'sent') return;
        if (wasDue && !hasArrived) habits.note('earlyListener');
        if (wasDue) notices.show({ tone: 'error', text: t('noticeWentWithout', site.name) });
        if (isPutOff) notices.show({ tone: 'info', text: t('noticeSiteCommand', site.name) });
      });
    if (!isEarly) whenItArrives(event, event.target, arrive);
  }

  hearGestures(tab, onGesture);
  // A site sends what was entered before its app loaded. With no composer to take a Collect from, Enter breaks the line.
  listen(tab, 'keydown', (event) => {
    const field = event.target as HTMLTextAreaElement;
    if (isEnter(event) && isOn() && field.matches(site.standIn) && isCollect(field.value))
      event.stopImmediatePropagation();
  });
  chat.onVisit((visit) => onEnd(visit, notices.clear));
  keepPrefixFromReturning(tab);
  watchForFailedSends(
    tab,
    () => hold.isActive.get() || courier.isWatching() || tab.takeover.isActive.get(),
    rideAlong.explainReturn,
  );

  return {
    offerTo(first, last) {
      keepers = first;
      senders = last;
    },
    onBubble: (listener) => void bubbleListeners.push(listener),
    onSent: (listener) => void sentListeners.push(listener),
    attachments,
    rideAlong,
    courier,
  };
}
