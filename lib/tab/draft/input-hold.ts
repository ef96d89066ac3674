import { guarded } from '@/lib/shared/faults';
import { t } from '@/lib/shared/i18n';
import { createCell, type Observable } from '@/lib/shared/observable';
import { sleep, waitFor } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import type { CurrentChat } from '../chat/current-chat';
import type { PageReader } from '../chat/page-view';
import { type Lifetime, listen, swallow } from '../lifetime';
import type { Notices } from '../notices';
import type { KeyName } from '../send/gesture';
import { liftComposition } from './composition';
import { copyMessage } from './copy-message';
import { keepingFocus } from './focus';
import { type HeldInput, heldKey, heldTransfer } from './held-input';
import { asOurs, isOurs, listenToAll } from './own-events';
import { playBack } from './play-back';

export interface InputHold {
  /** The extension is changing the draft or sending it, and the user's typing waits. */
  isActive: Observable<boolean>;
  /**
   * Runs `task` with the user's input held back, then lets that input happen in order.
   * A key that may mean Send is dropped, unless the result has shown it to be the `breakingKey`.
   */
  during<T>(task: () => Promise<T>, breakingKey?: (result: T) => KeyName | undefined): Promise<T>;
  /** Something other than a repeated Enter is waiting. */
  hasInput(): boolean;
  /** What the user has typed and no composer has taken yet. */
  waitingText(): string;
  /** Waits until no input method is composing in the draft. Resolves with whether one was. */
  settle(): Promise<boolean>;
}

type Parts = Lifetime & PageReader & { site: Site; chat: CurrentChat; notices: Notices };

/** Claude replaces its editor at the first send. */
const COMPOSER_MS = 1000;

/**
 * While a message is on its way, more typing must not join it, a second Enter must not send it twice,
 * and a click on another chat must not leave it behind.
 */
export function createInputHold(tab: Parts): InputHold {
  const isActive = createCell(false);
  const queue: HeldInput[] = [];
  let tasks = 0;
  let link: HTMLAnchorElement | undefined;
  let composing: Promise<unknown> | undefined;
  let endComposition: ((text: string) => void) | undefined;
  let dismissNotice: (() => void) | undefined;

  function writableEditor(): HTMLElement | undefined {
    const editor = tab.findComposer()?.editor;
    return editor?.matches(':read-write') ? editor : undefined;
  }

  /** The sites move a key that is pressed outside any field into the composer. */
  function isForDraft({ target }: Event): boolean {
    if (!isActive.get() || !(target instanceof Node)) return false;
    const composer = tab.findComposer();
    return (
      target === document.body ||
      [composer?.editor, composer?.findSend()].some((part) => part?.contains(target))
    );
  }

  function keep(event: Event, input: HeldInput | undefined): void {
    if (!input) return;
    queue.push(input);
    swallow(event);
  }
  listen(tab, 'keydown', (event) => {
    // A selection in the page is the user's to copy.
    const isOnPage = event.target === document.body && (event.ctrlKey || event.metaKey);
    if (isForDraft(event) && !isOnPage) keep(event, heldKey(event));
  });
  listen(tab, 'paste', (event) => isForDraft(event) && keep(event, heldTransfer(event.clipboardData)));
  listen(tab, 'drop', (event) => isForDraft(event) && keep(event, heldTransfer(event.dataTransfer)));
  listen(tab, 'cut', (event) => !isOurs() && isForDraft(event) && keep(event, { key: { keyCode: 88 } }));
  // Dictation and emoji pickers type without keys. Firefox composes for them, and fires this for our own edits.
  if (!import.meta.env.FIREFOX) {
    listen(tab, 'beforeinput', (event) => {
      if (event.inputType === 'insertText' && event.data && isForDraft(event))
        keep(event, { text: event.data });
    });
  }
  listen(tab, 'compositionstart', (event) => {
    const editor = isForDraft(event) && writableEditor();
    if (!editor) return;
    const input = { text: '' };
    const ended = new Promise<string>((resolve) => {
      endComposition = resolve;
    });
    queue.push(input);
    // An editor that the site replaces ends its composition without a word.
    void waitFor(() => !editor.isConnected || !endComposition, Number.POSITIVE_INFINITY).then(
      () => editor.isConnected || endComposition?.(''),
    );
    const lifted = liftComposition(editor, tab.site, ended).then((text) => {
      input.text = text;
      if (composing === lifted) composing = endComposition = undefined;
    });
    composing = lifted;
  });
  // Chromium does not always mark this event as trusted.
  listenToAll(tab, 'compositionend', ({ data }) => endComposition?.(data));
  listen(tab, 'click', (event) => {
    const clicked = isActive.get() && event.target instanceof Element && event.target.closest('a');
    if (!clicked || clicked.origin !== location.origin || clicked.target || event.ctrlKey || event.metaKey)
      return;
    link = clicked;
    swallow(event);
  });

  async function settle(): Promise<boolean> {
    const wasComposing = composing !== undefined;
    while (composing) await composing;
    return wasComposing;
  }

  /** Input that comes meanwhile joins the end of the queue. */
  async function release(breakingKey?: KeyName): Promise<void> {
    while (queue.length > 0) {
      await settle();
      const editor = await waitFor(writableEditor, COMPOSER_MS);
      if (!editor) return showWaiting();
      dismissNotice?.();
      const input = queue.shift() as HeldInput;
      const played = 'sendKey' in input && input.sendKey === breakingKey ? { text: '\n' } : input;
      if ('sendKey' in played) continue;
      guarded(() => keepingFocus(editor, () => asOurs(() => playBack(editor, played))));
      await sleep(0);
    }
  }

  const waitingText = (): string => queue.map((input) => ('text' in input ? input.text : '')).join('');

  function showWaiting(): void {
    const copies = waitingText();
    if (!copies) return;
    const actions = [copyMessage(copies)];
    dismissNotice = tab.notices.show({ tone: 'info', text: t('noticeTypingWaits'), detail: copies, actions });
  }

  async function during<T>(
    task: () => Promise<T>,
    breakingKey?: (result: T) => KeyName | undefined,
  ): Promise<T> {
    let breaking: KeyName | undefined;
    tasks++;
    isActive.set(true);
    try {
      const result = await task();
      breaking = breakingKey?.(result);
      return result;
    } finally {
      if (tasks === 1) await release(breaking);
      if (--tasks === 0) {
        isActive.set(false);
        if (link) tab.chat.follow(link);
        link = undefined;
      }
    }
  }

  // What found no composer goes into the next one.
  tab.view.subscribe(
    () => tasks === 0 && queue.length > 0 && writableEditor() && void during(async () => {}),
  );

  return {
    isActive,
    during,
    settle,
    waitingText,
    hasInput: () => queue.some((input) => !('sendKey' in input)),
  };
}
