import { guarded } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { sleep, waitFor } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import type { CurrentChat } from '../chat/current-chat';
import type { PageReader } from '../chat/page-view';
import { type Lifetime, listen, swallow } from '../lifetime';
import { copyMessage, type Notices } from '../notices';
import { afterComposition, liftComposition } from './composition';
import { SHORT_MS } from './delays';
import { readDraft, readSelection } from './draft';
import { keepingFocus } from './focus';
import { type HeldInput, heldKey, heldTransfer } from './held-input';
import { asOurs, isOurs, listenToAll } from './own-events';
import { playBack } from './play-back';
import type { DraftQueue } from './queue';
import { findWritableComposer } from './writable-composer';

export interface InputHold {
  /** Keeps a send gesture in its place among the held keys. It lapses if the composer goes meanwhile. */
  holdGesture(play: () => void): void;
  /** What the user has typed and no composer has taken yet. */
  waitingText(): string;
  /**
   * If the user's next input is more text at the present caret, `count()` line breaks go in before it.
   * `onInput` hears of that next input, whatever it is. Returns the way to call this off.
   */
  breakLineIfTypedOn(count: () => number, onInput?: () => void): () => void;
}

type Parts = Lifetime & PageReader & { site: Site; chat: CurrentChat; notices: Notices; queue: DraftQueue };

/**
 * Holds the user's input while a transaction has the draft, and plays it back in order afterwards. More typing
 * must not join a message on its way, and a click on another chat must not leave that message behind.
 */
export function createInputHold(tab: Parts): InputHold {
  const { site, queue, notices } = tab;
  let waiting: (HeldInput | { play(): void })[] = [];
  let lineBreaks: { place: string; count(): number; onInput?(): void } | undefined;
  let link: HTMLAnchorElement | undefined;
  let dismissNotice: (() => void) | undefined;
  const findEditor = (): HTMLElement | undefined =>
    findWritableComposer({ findComposer: tab.findFocusedComposer })?.editor;
  const placeIn = (editor?: HTMLElement): string =>
    editor ? `${readSelection(editor, site)} ${readDraft(editor, site)}` : '';
  const waitingText = (): string => waiting.map((input) => ('text' in input ? input.text : '')).join('');

  /** The input, after any line breaks that were waiting for it. Tab may be on its way to a question's buttons. */
  function withLineBreaks(input: HeldInput, editor?: HTMLElement): HeldInput[] {
    if (!lineBreaks || ('key' in input && input.key.key === 'Tab')) return [input];
    const { place, count, onInput } = lineBreaks;
    const isTypingOn = 'text' in input && input.text !== '\n' && place === placeIn(editor);
    const breaks = isTypingOn ? [{ text: '\n'.repeat(count()) }] : [];
    lineBreaks = undefined;
    onInput?.();
    return [...breaks, input];
  }

  async function play(next: (typeof waiting)[number]): Promise<void> {
    await afterComposition();
    // Earlier input found no composer, and this must not overtake it.
    const editor = waiting[0] === next ? await waitFor(findEditor, SHORT_MS) : undefined;
    if (!editor) {
      waiting = waiting.filter((input) => !('play' in input));
      const detail = waitingText();
      const notice = { text: t('noticeTypingWaits'), detail, actions: [copyMessage(detail)] };
      if (detail) dismissNotice = notices.show({ tone: 'info', ...notice });
      return;
    }
    dismissNotice?.();
    waiting.shift();
    if ('play' in next) return queue.ahead(() => guarded(next.play));
    for (const input of withLineBreaks(next, editor)) {
      queue.ahead(() => guarded(() => keepingFocus(editor, () => asOurs(() => playBack(editor, input)))));
      // The editors read a character in a microtask. They need a task to follow a caret or a line break.
      await ('text' in input && /^.$/u.test(input.text) ? undefined : sleep(0));
    }
  }

  function hold(input: (typeof waiting)[number]): void {
    waiting.push(input);
    void queue.run(() => play(input));
  }

  /** The sites move a key that is pressed outside any field into the composer. */
  function isForDraft({ target }: Event): boolean {
    if ((!queue.isBusy.get() && !lineBreaks) || isOurs() || !(target instanceof Node)) return false;
    const composer = tab.findFocusedComposer();
    return (
      target === document.body ||
      [composer?.editor, composer?.findSend()].some((part) => part?.contains(target))
    );
  }

  function keep(event: Event, input: HeldInput | undefined): void {
    if (!input) return;
    if (!queue.isBusy.get() && 'key' in input) return void withLineBreaks(input);
    swallow(event);
    hold(input);
  }

  listenToAll(tab, 'keydown', (event) => {
    // Of a script's keys we hold only Enter, of which another extension may have made a line break.
    const isUsers = event.isTrusted || event.key === 'Enter';
    // A selection in the page is the user's to copy.
    const isOnPage = event.target === document.body && (event.ctrlKey || event.metaKey);
    if (isUsers && !isOnPage && isForDraft(event) && tab.isAlive()) keep(event, heldKey(event));
  });
  listen(tab, 'paste', (event) => isForDraft(event) && keep(event, heldTransfer(event.clipboardData)));
  listen(tab, 'drop', (event) => isForDraft(event) && keep(event, heldTransfer(event.dataTransfer)));
  listen(tab, 'cut', (event) => isForDraft(event) && keep(event, { key: { keyCode: 88 } }));
  listen(tab, 'beforeinput', (event) => {
    // Dictation and emoji pickers type without keys. Firefox composes for them, and fires this for our own edits.
    const typed = event.inputType === 'insertText' && !import.meta.env.FIREFOX && event.data;
    const text = event.inputType === 'insertLineBreak' ? '\n' : typed;
    if (text && isForDraft(event)) keep(event, { text });
  });
  listen(tab, 'compositionstart', (event) => {
    const editor = isForDraft(event) && findEditor();
    if (!editor) return;
    const input = { text: '' };
    liftComposition(editor, site, (text) => Object.assign(input, { text }));
    hold(input);
  });
  listen(tab, 'click', (event) => {
    const clicked = queue.isBusy.get() && event.target instanceof Element && event.target.closest('a');
    if (!clicked || clicked.origin !== location.origin || clicked.target || event.ctrlKey || event.metaKey)
      return;
    link = clicked;
    swallow(event);
  });

  /** What found no composer goes into the next one, and then the link is followed. */
  function resume(): void {
    if (queue.isBusy.get()) return;
    if (waiting.length > 0 && findEditor()) waiting.splice(0).forEach(hold);
    else if (link) {
      const clicked = link;
      link = undefined;
      tab.chat.follow(clicked);
    }
  }
  tab.view.subscribe(resume);
  queue.isBusy.subscribe(resume);

  return {
    waitingText,
    holdGesture: (play) => hold({ play }),
    breakLineIfTypedOn(count, onInput) {
      const own = { place: placeIn(findEditor()), count, onInput };
      lineBreaks = own;
      return () => {
        if (lineBreaks === own) lineBreaks = undefined;
      };
    },
  };
}
