import { splitMessage } from '@/lib/protocol/prefix';
import { POLL_MS } from '@/lib/shared/wait';
import type { Lifetime } from '../lifetime';
import { judge, type Outcome } from './outcome';
import type { SendParts } from './parts';
import type { Signs } from './signs';

export interface Observed {
  outcome: Outcome;
  /** The draft at the gesture, with whatever another extension added before it went. */
  message: string;
  /** What stood after the user's words when they were last seen in the composer. */
  typedSince: string;
  hasUserActed: boolean;
  signs: Signs;
}

interface Subject {
  message: string;
  isKey: boolean;
  /** We have given up on the send, and the user has the composer back. */
  isLate?: boolean;
}

/** Watches one gesture at a time. A later one takes over, and what was seen of the earlier one still counts. */
export interface Observer {
  /** Calls `act`, which returns how long the site may take, and looks at the page until it shows what happened. */
  observe(visit: Lifetime, subject: Subject, act: () => number): Promise<Observed>;
  isWatching(): boolean;
  stop(): void;
}

export function createObserver({ clock, composer, chat }: SendParts): Observer {
  let watch: { end: AbortController; isLate?: boolean } | undefined;

  async function observe(visit: Lifetime, subject: Subject, act: () => number): Promise<Observed> {
    const { isKey, isLate = false } = subject;
    const { words } = splitMessage(subject.message);
    const end = new AbortController();
    watch?.end.abort();
    watch = { end, isLate };
    const signs = composer.watchSigns(subject.message, end.signal);
    chat.expectId(true);
    const deadline = act() + clock.now();

    let { message } = subject;
    let typedSince = '';
    let hasUserActed = false;
    let outcome: Outcome | undefined;
    for (let pause = 0; !outcome; pause = POLL_MS) {
      await clock.sleep(pause, end.signal);
      const draft = composer.read();
      const isOverdue = clock.now() > deadline;
      const isSiteBusy = signs.isSiteBusy();
      const isEchoed = (draft !== message || isOverdue) && signs.isEchoed();
      const hasError = signs.hasNewError();
      hasUserActed = isLate || signs.hasUserActed();
      outcome = judge({ message, draft, isKey, isSiteBusy, isEchoed, hasError, hasUserActed, isOverdue });
      if (!visit.isAlive() || (end.signal.aborted && outcome !== 'sent')) outcome = 'left';
      if (outcome || !words) continue;
      if (draft?.startsWith(words)) typedSince = draft.slice(words.length);
      if (draft?.startsWith(message) && !hasUserActed && !isSiteBusy) message = draft;
    }
    if (watch.end === end && outcome !== 'sent' && visit.isAlive()) chat.expectId(false);
    end.abort();
    return { outcome, message, typedSince, hasUserActed, signs };
  }

  return {
    observe,
    isWatching: () => watch?.end.signal.aborted === false && !watch.isLate,
    stop: () => watch?.end.abort(),
  };
}
