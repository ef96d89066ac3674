import { guarded } from '@/lib/shared/faults';
import type { Composer } from '@/lib/sites/composer';
import type { Context } from '../context';
import { LATE_MS, SAME_ACTION_MS } from '../draft/delays';
import { copyKey, isOurs, listenToAll, whenItArrives } from '../draft/own-events';
import { type Lifetime, listen } from '../lifetime';
import { BUTTON, type Gesture, keyGesture } from './gesture';
import type { SiteMemory } from './site-memory';

/** `neighbour`: a script's answer to the user's Enter or click. `script`: one that we saw no cause for. */
export type GestureSource = 'user' | 'neighbour' | 'script';

export interface Heard {
  event: Event;
  gesture: Gesture;
  composer: Composer;
  source: GestureSource;
  /** Another extension made the gesture or has edited the draft since, and may have added to it. */
  isScripted: boolean;
}

const NEVER = Number.NEGATIVE_INFINITY;

/** Hears each Enter, click on Send and submit in the composer, other than our own. */
export function hearGestures(
  tab: Lifetime & Pick<Context, 'queue' | 'findComposer'>,
  onGesture: (heard: Heard) => void,
): void {
  /** The user's last action, if a neighbour may make a send of it. One that runs first can hide Enter's press. */
  let causeAt = NEVER;
  let unreadActionAt = NEVER;
  let editedAt = NEVER;
  let lastKey: KeyboardEventInit | undefined;
  const noteKey = (event: KeyboardEvent): void => {
    const { key, timeStamp, type } = event;
    lastKey = copyKey(event);
    if (/^(?:Enter|Control|Meta)$/.test(key)) causeAt = timeStamp;
    else if (type === 'keydown') causeAt = NEVER;
  };
  listen(tab, 'keydown', noteKey);
  listen(tab, 'keyup', noteKey);
  listen(tab, 'pointerdown', ({ timeStamp }) => {
    causeAt = timeStamp;
  });
  listenToAll(tab, 'input', ({ timeStamp }) => {
    editedAt = isOurs() || tab.queue.isBusy.get() ? editedAt : timeStamp;
  });

  function hear(event: Event): void {
    const { type, target, timeStamp, isTrusted } = event;
    const gesture: Gesture | undefined =
      type === 'keydown'
        ? keyGesture(event as KeyboardEvent)
        : type === 'click'
          ? BUTTON
          : { type: 'submit' };
    const composer = gesture && !isOurs() && tab.isAlive() ? tab.findComposer() : undefined;
    if (!gesture || !composer) return;
    const { editor, box } = composer;
    // A Send that only looks disabled may still take the click.
    const place =
      type === 'keydown' ? editor : type === 'click' ? composer.findSend() : editor.closest('form');
    if (type === 'submit' ? place !== target : !place?.contains(target as Node)) {
      if (isTrusted && type !== 'submit' && box.contains(target as Node)) unreadActionAt = timeStamp;
      return;
    }
    // Scripts can cause a trusted submit too. One that closely follows a key or a click comes from it.
    const isUsers = type === 'submit' ? timeStamp - unreadActionAt < SAME_ACTION_MS : isTrusted;
    const source = isUsers ? 'user' : timeStamp - causeAt < LATE_MS ? 'neighbour' : 'script';
    unreadActionAt = NEVER;
    // What the page sends by itself is the page's business.
    if (source === 'script' && (type === 'submit' || !navigator.userActivation?.isActive)) return;
    if (source === 'neighbour' && gesture.type === 'key') gesture.cause = lastKey;
    onGesture({ event, gesture, composer, source, isScripted: source !== 'user' || editedAt > timeStamp });
  }
  for (const type of ['keydown', 'click', 'submit'] as const)
    listenToAll(tab, type, (event) => guarded(() => hear(event)));
}

/** Other extensions get the real key first, unless the site is known to take it before it reaches the editor. */
export function beforeTheSite({ event, gesture }: Heard, memory: SiteMemory, step: () => void): void {
  if (gesture.type === 'submit' || memory.has('earlyListener')) step();
  else whenItArrives(event, event.target, step);
}
