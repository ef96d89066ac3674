import { isEnabled, isVisible } from '../visible';
import { inReadingOrder, showsWords } from './surroundings';

/** The controls around an editor at one moment. */
export interface Scene {
  controls: HTMLElement[];
  isBlank: boolean;
}

/** Works out which control is Send and which is Stop, from their labels and from when they come and go. */
export interface ControlRoles {
  /** `isSending`: a gesture has gone to the site, and what came of it is not known yet. */
  watch(scene: Scene, isSending: boolean): void;
  findSend(scene: Scene): HTMLElement | undefined;
  findStop(scene: Scene): HTMLElement | undefined;
  /** Whether the control is Send beyond doubt, whatever a selector says. */
  isSurelySend(control: HTMLElement): boolean;
  /** The user is pressing this control; undefined once they type. */
  press(control: HTMLElement | undefined): void;
  /** A message has left: by the control with this face, if by any. */
  noteSent(face?: string): void;
}

const SEND_WORDS =
  /\b(?:send|submit|envoy|envia|invia|verstu|wyślij|gönder|kirim)|送信|发送|傳送|보내기|전송|отправ/i;
const STOP_WORDS = /\b(?:stop|arrêt|deten|interromp|parar|zatrzym|durdur)|停止|중지|останов/i;
const OPENS_OR_TOGGLES =
  '[aria-haspopup]:not([aria-haspopup=false]), [aria-expanded], [aria-pressed], [aria-checked]';
/** Stop shows this soon after a message has left, if at all. */
const STOP_DUE_MS = 3000;

function labelOf(control: HTMLElement): string {
  return control.getAttribute('aria-label') || control.title || control.textContent.trim();
}

/** Markup is not translated, and a renamed test id often keeps the word. */
function isMarkedAsSend({ attributes }: HTMLElement): boolean {
  return [...attributes].some(
    ({ name, value }) => /^(?:id$|data-)/.test(name) && /(?:^|[-_])send(?:$|[-_])/i.test(value),
  );
}

/** A hash of a control's label and icon. Send, Stop and Voice are often one node, and differ only in these. */
export function faceOf(control: HTMLElement): string {
  const icons = [...control.querySelectorAll('svg, img')].filter(isVisible);
  const face = labelOf(control) + icons.map((icon) => icon.getAttribute('src') ?? icon.innerHTML).join();
  return [...face].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) >>> 0, 7).toString(36);
}

/** Both sites draw Send as a solid shape. A hovered control gets only a translucent tint. */
function isFilled(control: HTMLElement): boolean {
  return !/^rgba|\//.test(getComputedStyle(control).backgroundColor);
}

export function createControlRoles(): ControlRoles {
  /** Faces that were enabled at the last sight of an empty draft, so they have no part in sending. */
  let resting: Set<string> | undefined;
  let isAwaitingSend = false;
  let stopDueUntil = 0;
  let showsStop = false;
  let lastEnabled = new Set<string>();
  const cameWithText = new Set<string>();
  const cameWithReply = new Set<string>();
  const seenToSend = new Set<string>();
  let pressed: HTMLElement | undefined;

  const plain = ({ controls }: Scene): HTMLElement[] =>
    controls.filter((control) => !control.matches(OPENS_OR_TOGGLES));
  const isSurelySend = (control: HTMLElement): boolean =>
    seenToSend.has(faceOf(control)) ||
    (SEND_WORDS.test(labelOf(control)) && !STOP_WORDS.test(labelOf(control)));
  const isStop = (control: HTMLElement): boolean =>
    !isSurelySend(control) && (STOP_WORDS.test(labelOf(control)) || cameWithReply.has(faceOf(control)));

  function watch(scene: Scene, isSending: boolean): void {
    const enabled = plain(scene).filter(isEnabled);
    const isNew = (face: string): boolean => !resting?.has(face) && !cameWithText.has(face);
    const fresh = enabled.filter((control) => isNew(faceOf(control)) && !isSurelySend(control));
    const newest = fresh.length > 0 && faceOf(inReadingOrder(fresh).at(-1) as HTMLElement);
    if (performance.now() < stopDueUntil || (isSending && scene.isBlank)) {
      // What showed as the message left may linger, and is not Stop.
      if (!newest || lastEnabled.has(newest)) return;
      if (resting) cameWithReply.add(newest);
      stopDueUntil = 0;
    }
    lastEnabled = new Set(enabled.map(faceOf));
    showsStop = enabled.some(isStop);
    if (scene.isBlank) {
      // The control that Stop replaced comes back after the reply. Keep it listed, or it would be mistaken
      // for Stop.
      resting = showsStop ? new Set([...(resting ?? []), ...lastEnabled]) : lastEnabled;
      isAwaitingSend = true;
    } else if (isAwaitingSend && newest && !fresh.some(isStop)) {
      if (cameWithText.size === 0) cameWithText.add(newest);
      isAwaitingSend = false;
    }
  }

  function findSend(scene: Scene): HTMLElement | undefined {
    const candidates = plain(scene).filter((control) => !isStop(control));
    const tests: ((control: HTMLElement) => boolean)[] = [
      (control) => seenToSend.has(faceOf(control)),
      isSurelySend,
      isMarkedAsSend,
      (control) => control.matches('[type=submit]'),
      (control) => cameWithText.has(faceOf(control)),
    ];
    for (const test of tests) {
      const found = candidates.filter(test);
      if (found.length > 0) return found.length > 1 ? inReadingOrder(found).at(-1) : found[0];
    }
    // Looks and position are too weak a sign for us to click a control ourselves. They are enough to treat it
    // as Send while the user is pressing it.
    if (!pressed || plain(scene).some(isStop)) return undefined;
    const icons = candidates.filter((control) => !showsWords(control));
    const likeliest = [icons.filter(isFilled), icons].find((group) => group.length > 0) ?? candidates;
    return inReadingOrder(likeliest).at(-1) === pressed ? pressed : undefined;
  }

  return {
    watch,
    findSend,
    isSurelySend,
    findStop(scene) {
      const stop = plain(scene).find((control) => isEnabled(control) && isStop(control));
      const send = stop && findSend(scene);
      return send && isEnabled(send) ? undefined : stop;
    },
    press(control) {
      pressed = control;
    },
    noteSent(face) {
      if (face) seenToSend.add(face);
      // Once Stop has come, the next control to come is what follows the reply.
      if (!showsStop) stopDueUntil = performance.now() + STOP_DUE_MS;
    },
  };
}
