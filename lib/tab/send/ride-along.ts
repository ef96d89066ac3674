import { planPrefix } from '@/lib/protocol/plan';
import { formatPrefix, hasMarker, PREFIX_GAP, splitMessage } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { sleep, waitFor } from '@/lib/shared/wait';
import { type Composer, offersSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { isSameText, readDraft } from '../draft/draft';
import { leftoverLength, noteWritten, putInFront, takeOut } from '../draft/draft-start';
import { typeLineBreak } from '../draft/editing';
import type { Courier } from './deliver';
import { explain, type Remedies } from './explain';
import { BUTTON, type Gesture, replay } from './gesture';
import type { Result } from './machine';
import { LONGEST_LAG_MS, type StateLag } from './state-lag';

export interface RideAlong {
  /** Puts what is due in front of the draft and replays the gesture. On any failure the draft is as it was. */
  send(gesture: Gesture): Promise<Result>;
  /** Types the line break that the user meant by this key, which is then left alone in this draft. */
  breakLine(gesture: Gesture): void;
  /** Tells the user that the site gave their message back. */
  explainReturn(): void;
}

interface Parts {
  courier: Courier;
  lag: StateLag;
  /** The key makes line breaks in this draft, so it is to be left alone. */
  onLineBreak(gesture: Gesture): void;
}

/** Storage may be slow, but a send is never held for long. */
const STORAGE_PATIENCE_MS = 600;
/** Send can trail any keystroke. */
const SEND_PATIENCE_MS = 500;

export function isLoaded({ chat, preferences }: Pick<Context, 'chat' | 'preferences'>): boolean {
  return preferences.get().isLoaded && (chat.get()?.isLoaded ?? false);
}

/** What belongs in front of `words` now, with its blank line; empty when nothing does. */
export function dueText(
  { chat, preferences, site }: Pick<Context, 'chat' | 'preferences' | 'site'>,
  words: string,
): string {
  const { setup, power, isLoaded: hasSettings } = preferences.get();
  const record = chat.get()?.record;
  if (!record || !hasSettings || power !== 'on' || site.ownCommand?.test(words)) return '';
  const prefix = formatPrefix(planPrefix(record, words, setup));
  return prefix && prefix + PREFIX_GAP;
}

/** What stands in front of the user's words, and what should. */
export function readFront(tab: Context, draft: string): { present: string; words: string; due: string } {
  const whole = splitMessage(draft);
  const front = draft.slice(0, whole.wordsStart);
  // After a reload we do not know what we wrote, but what is due needs no twin.
  if (hasMarker(whole.prefix) && isSameText(front, dueText(tab, whole.words)))
    noteWritten(front, whole.words);
  const length = leftoverLength(draft);
  const words = draft.slice(length);
  return { present: draft.slice(0, length), words, due: dueText(tab, words) };
}

export function createRideAlong(tab: Context, { courier, lag, onLineBreak }: Parts): RideAlong {
  const { site, chat, notices, hold } = tab;
  const draftOf = ({ editor }: Composer): string => readDraft(editor, site);
  let lastWords = '';

  /** Leaves exactly what is due in front of the words. Returns that text, or undefined if the editor refused it. */
  async function prepare(composer: Composer): Promise<string | undefined> {
    const { present, words, due } = readFront(tab, draftOf(composer));
    lastWords = words;
    if (isSameText(present, due)) return due;
    if (present) {
      await takeOut(composer, site, present.length);
      if (draftOf(composer).startsWith(present)) return undefined;
    }
    return !due || (await putInFront(composer, site, due)) ? due : undefined;
  }

  async function attempt(gesture: Gesture): Promise<Result> {
    const visit = chat.get()?.visit;
    await waitFor(() => isLoaded(tab), STORAGE_PATIENCE_MS);
    const composer = tab.findComposer();
    if (!composer || !visit?.isAlive()) return 'left';
    const patience = lag.isPending() ? LONGEST_LAG_MS : SEND_PATIENCE_MS;
    const isOffered = await waitFor(() => offersSend(composer) || composer.showsStop(), patience);
    // Chromium takes half as long again to insert while it is still dispatching the user's key.
    await sleep(0);
    await hold.settle();
    if (!visit.isAlive()) return 'left';
    if (!isOffered) {
      // The site may have something to say, such as a limit.
      replay(gesture, composer);
      return 'not-offered';
    }
    if (!isLoaded(tab)) notices.show({ tone: 'error', text: t('noticeStorageSlow') });

    const prefix = await prepare(composer);
    if (prefix === undefined) return 'refused';
    const result = await courier.deliver(composer, gesture, lastWords);
    const current = tab.findComposer() ?? composer;
    if (result !== 'sent' && current.editor.isConnected && visit.isAlive()) {
      if (isSameText(draftOf(current).slice(0, prefix.length), prefix))
        await takeOut(current, site, prefix.length);
    }
    return result;
  }

  function breakLine(gesture: Gesture): void {
    const editor = tab.findComposer()?.editor;
    if (!editor) return;
    editor.focus();
    typeLineBreak(editor);
    onLineBreak(gesture);
  }

  const remediesFor = (gesture: Gesture): Remedies => ({
    words: lastWords,
    due: dueText(tab, lastWords),
    send: () => send(BUTTON),
    breakLine: () => breakLine(gesture),
    addOnly: (composer) => hold.during(() => prepare(composer)),
    sendWithout: (composer) => hold.during(() => courier.deliver(composer, BUTTON)),
  });

  async function run(gesture: Gesture): Promise<Result> {
    let result: Result = 'left';
    courier.step('take');
    try {
      result = await attempt(gesture);
      return result;
    } finally {
      courier.step(result);
    }
  }

  async function send(gesture: Gesture): Promise<Result> {
    if (hold.isActive.get()) return 'left';
    const result = await hold.during(
      () => run(gesture),
      (outcome) => (outcome === 'line-break' && gesture.type === 'key' ? gesture.key : undefined),
    );
    if (result === 'line-break') onLineBreak(gesture);
    if (tab.isAlive() && result !== 'sent') explain(tab, result, remediesFor(gesture));
    return result;
  }

  return { send, breakLine, explainReturn: () => explain(tab, 'returned', remediesFor(BUTTON)) };
}
