import { createCell, type Observable } from '@/lib/shared/observable';
import { waitFor } from '@/lib/shared/wait';
import type { CurrentChat } from '../chat/current-chat';
import type { PageReader } from '../chat/page-view';
import { type Lifetime, listen, swallow } from '../lifetime';
import { isEnter, type KeyName, keyGesture } from '../send/gesture';
import { typeLineBreak, typeText } from './editing';

export interface InputHold {
  /** The extension is changing the draft or sending it, and the user's typing waits. */
  isActive: Observable<boolean>;
  /**
   * Runs `task` with the user's input held back, then lets that input happen in order.
   * A key that may mean Send is dropped, unless the result has shown it to be the `breakingKey`.
   */
  during<T>(task: () => Promise<T>, breakingKey?: (result: T) => KeyName | undefined): Promise<T>;
}

// Keys rather than `beforeinput`, which Firefox also fires for our own insertions.
function isCharacter({ key, ctrlKey, altKey, metaKey, isComposing }: KeyboardEvent): boolean {
  const isAltGraph = ctrlKey && altKey;
  return [...key].length === 1 && !isComposing && !metaKey && (!ctrlKey || isAltGraph);
}

/**
 * While a message is on its way, more typing must not join it, a second Enter must not send it twice,
 * and a click on another chat must not leave it behind.
 */
export function createInputHold(tab: Lifetime & PageReader & { chat: CurrentChat }): InputHold {
  const isActive = createCell(false);
  let held: { typed: (string | { key: KeyName })[]; link?: HTMLAnchorElement } | undefined;
  const inComposer = ({ target }: Event): boolean =>
    target instanceof Node && (tab.findComposer()?.editor.contains(target) ?? false);

  listen(tab, 'keydown', (event) => {
    if (!held || !inComposer(event)) return;
    const gesture = keyGesture(event);
    if (gesture?.type === 'key') held.typed.push(gesture);
    else if (isEnter(event)) held.typed.push('\n');
    else if (event.key === 'Backspace') held.typed.pop();
    else if (isCharacter(event)) held.typed.push(event.key);
    else return;
    swallow(event);
  });
  listen(tab, 'click', (event) => {
    if (!held || !(event.target instanceof Element)) return;
    const link = event.target.closest('a');
    const isNavigation = link?.origin === location.origin && !link.target && !event.ctrlKey && !event.metaKey;
    if (isNavigation) held.link = link;
    if (isNavigation || tab.findComposer()?.findSend()?.contains(event.target)) swallow(event);
  });

  async function retype(text: string): Promise<void> {
    // Claude replaces its editor at the first send.
    const composer = await waitFor(tab.findComposer, 1000);
    if (!composer) return;
    composer.editor.focus({ preventScroll: true });
    if (text.trim() || !text.includes('\n')) typeText(composer.editor, text);
    else for (const _ of text.matchAll(/\n/g)) typeLineBreak(composer.editor);
  }

  return {
    isActive,
    async during(task, breakingKey) {
      const input: NonNullable<typeof held> = { typed: [] };
      let breaking: KeyName | undefined;
      held = input;
      isActive.set(true);
      try {
        const result = await task();
        breaking = breakingKey?.(result);
        return result;
      } finally {
        held = undefined;
        isActive.set(false);
        const text = input.typed
          .map((entry) => (typeof entry === 'string' ? entry : entry.key === breaking ? '\n' : ''))
          .join('');
        if (text) await retype(text);
        if (input.link) tab.chat.follow(input.link);
      }
    },
  };
}
