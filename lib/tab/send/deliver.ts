import { t } from '@/lib/shared/i18n';
import { sleep, waitFor } from '@/lib/shared/wait';
import { type Composer, offersSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { wordsOf } from '../draft/draft-start';
import { cutOut } from '../draft/editing';
import { listenToAll } from '../draft/own-events';
import { listen } from '../lifetime';
import { commit, readNewestBubble, SITE_PATIENCE_MS } from './commit';
import { BUTTON, type Gesture, replay } from './gesture';
import { lessonOf } from './lessons';
import { advance, type Phase, type Result, type Step } from './machine';
import type { Outcome } from './outcome';
import type { SiteHabits } from './site-habits';
import { catchUpMs, LONGEST_LAG_MS, type StateLag } from './state-lag';
import { beginWatch, type Watch } from './watch';

export interface Courier {
  /** Sends the draft as we have just left it, `words` at its end, by replaying `gesture`. */
  deliver(composer: Composer, gesture: Gesture, words?: string): Promise<Result>;
  /** Follows a gesture that is about to reach the site untouched. `isAlone` says that no neighbour acted. */
  observe(gesture: Gesture, message: string, isAlone?: () => boolean): Promise<Outcome>;
  isWatching(): boolean;
  /** The gesture will not reach the site after all. */
  stopWatching(): void;
  phase(): Phase;
  step(step: Step): void;
}

interface Parts {
  habits: SiteHabits;
  lag: StateLag;
  onSent(words: string): void;
  onBubble(message: string): void;
}

/** For a key that nothing took, and for a user whose typing is waiting. */
const SHORT_PATIENCE_MS = 1200;
/**
 * ProseMirror can put off reading an edit for 20 ms, of which the read-back has used ten. The site's lag starts
 * only then. A timer of its own keeps that order on a busy page.
 */
const EDITOR_READ_MS = 12;
const QUEUE_PATIENCE_MS = 500;
const LATE_SEND_MS = 15_000;

export function createCourier(tab: Context, { habits, lag, onSent, onBubble }: Parts): Courier {
  const { site, chat, notices, hold } = tab;
  let phase: Phase = 'idle';
  let watch: Watch | undefined;
  /** The watch is only for a site that sends after we have given up. */
  let isLate = false;
  let handedOver = '';

  function stopWatching(): void {
    if (!watch) return;
    watch.end();
    watch = undefined;
    chat.expectId(false);
  }

  function step(next: Step): void {
    phase = advance(phase, next);
    if (next === 'take' || next === 'insert') stopWatching();
  }

  // Input that is held cannot change the draft, so it does not count.
  for (const type of ['keydown', 'beforeinput', 'paste', 'cut', 'drop'] as const) {
    listen(tab, type, (event) => {
      // Enter's own line break comes with an event too.
      const isOwnEffect = /^insert(?:Paragraph|LineBreak)$/.test((event as InputEvent).inputType);
      if (watch && !isOwnEffect && !hold.isActive.get()) watch.hasUserActed = true;
    });
  }

  /** Takes out what another extension adds at our replay, when it has added the same at the user's gesture. */
  function dropRepeat(): void {
    const editor = tab.findComposer()?.editor;
    if (!editor) return;
    const draft = readDraft(editor, site);
    const [front = '', back] = draft.split(handedOver);
    const added = (front + back).trim();
    if (back === undefined || !added || !wordsOf(handedOver).includes(added)) return;
    cutOut(editor, site, draft.length - back.length, draft.length);
    cutOut(editor, site, 0, front.length);
  }
  listenToAll(
    tab,
    'input',
    ({ isComposing }) => phase === 'replayed' && !isComposing && setTimeout(dropRepeat),
  );

  /** Watches what `act` brings about, and records the message if it goes. */
  async function follow(
    gesture: Gesture,
    message: string,
    act: () => () => number,
    onOutcome?: (outcome: Outcome, hasUserActed: boolean) => void,
  ): Promise<Outcome> {
    const visit = chat.get()?.visit;
    if (!visit) return 'left';
    watch?.end();
    const isReplay = phase === 'replayed';
    const bubbleBefore = readNewestBubble(tab);
    const own = beginWatch(tab, visit, message, gesture.type === 'key');
    watch = own;
    isLate = false;
    chat.expectId(true);
    const outcome = await own.outcome(act());
    if (watch === own) {
      watch = undefined;
      if (outcome !== 'sent' && outcome !== 'left') chat.expectId(false);
    }
    onOutcome?.(outcome, own.hasUserActed);
    if (outcome !== 'sent') return outcome;
    onSent(wordsOf(own.message));
    onBubble(own.message);
    void commit(tab, visit, own.message, bubbleBefore).then((hasPrefix) => {
      if (!tab.isAlive()) return;
      onBubble(own.message);
      if (hasPrefix) return;
      if (isReplay) habits.note('slowState');
      notices.show({ tone: 'error', text: t('noticeWentWithout', site.name) });
    });
    return outcome;
  }

  const learnFrom =
    (gesture: Gesture, words: string, isPrefixed: boolean, isAlone: () => boolean) =>
    (outcome: Outcome, hasUserActed: boolean): void => {
      const lesson = lessonOf(outcome, { isPrefixed, hasUserActed, hasNeighbourActed: !isAlone() });
      if (lesson) habits.learn(gesture, words, lesson.meaning, lesson.isKept);
    };

  /** A slow site may still send what it took, and the user must not be left thinking that it did not. */
  function watchForLateSend(message: string): void {
    void follow(
      BUTTON,
      message,
      () => () => LATE_SEND_MS,
      (outcome) => {
        if (outcome === 'sent') notices.clear();
      },
    );
    isLate = true;
    // The user has the composer back, and may empty it.
    if (watch) watch.hasUserActed = true;
  }

  async function awaitSite(
    composer: Composer,
    message: string,
    isQueued: boolean,
  ): Promise<Result | undefined> {
    const visit = chat.get()?.visit;
    let isOffered: unknown;
    do {
      await sleep(EDITOR_READ_MS);
      await sleep(catchUpMs(lag.measured(), habits.has('slowState')));
      isOffered = isQueued || (await waitFor(() => offersSend(composer), LONGEST_LAG_MS, visit?.signal));
    } while (await hold.settle());
    if (!visit?.isAlive()) return 'left';
    if (!composer.editor.isConnected || readDraft(composer.editor, site) !== message) return 'draft-changed';
    return isOffered ? undefined : 'send-disabled';
  }

  async function handOver(composer: Composer, gesture: Gesture, words?: string): Promise<Result> {
    await hold.settle();
    const message = readDraft(composer.editor, site);
    const isQueued = gesture.type === 'key' && composer.showsStop();
    const obstacle = await awaitSite(composer, message, isQueued);
    if (obstacle) return obstacle;

    step('replay');
    handedOver = message;
    let isTaken = true;
    const replayOf = (replayed: Gesture) => (): (() => number) => {
      isTaken = replay(replayed, composer);
      if (isQueued) return () => QUEUE_PATIENCE_MS;
      return () => (isTaken && !hold.hasInput() ? SITE_PATIENCE_MS : SHORT_PATIENCE_MS);
    };
    const typed = words ?? wordsOf(message);
    let outcome = await follow(
      gesture,
      message,
      replayOf(gesture),
      learnFrom(gesture, typed, true, () => true),
    );
    if (outcome === 'nothing' && isQueued) return 'not-offered';
    // A site that took the key may only be slow, and a click as well could send the message twice.
    if (outcome === 'nothing' && !isTaken) {
      if (habits.meaningOf(gesture, typed) !== 'sends') return 'key-ignored';
      outcome = await follow(BUTTON, message, replayOf(BUTTON));
    }
    if (outcome === 'nothing' || outcome === 'unknown') watchForLateSend(message);
    return outcome;
  }

  return {
    step,
    stopWatching,
    phase: () => phase,
    isWatching: () => watch !== undefined && !isLate,
    observe: (gesture, message, isAlone = () => true) =>
      follow(
        gesture,
        message,
        () => () => SITE_PATIENCE_MS,
        learnFrom(gesture, wordsOf(message), wordsOf(message) !== message, isAlone),
      ),
    async deliver(composer, gesture, words) {
      let result: Result = 'left';
      step('insert');
      try {
        result = await handOver(composer, gesture, words);
        return result;
      } finally {
        step(result);
      }
    },
  };
}
