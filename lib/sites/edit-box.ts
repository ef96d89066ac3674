import type { Composer } from './composer';
import { isVisible } from './visible';

const BUTTON = 'button, [role=button]';

/** The buttons that say something. Those of a file's card or a message's toolbar are icons. */
const worded = (box: Element): HTMLElement[] =>
  [...box.querySelectorAll<HTMLElement>(BUTTON)].filter(
    (button) => /\p{L}/u.test(button.textContent) && isVisible(button),
  );

/** Only Shell's Send has a mark. The others are the last of two buttons, after Cancel. */
function findSendIn(box: HTMLElement): HTMLElement | undefined {
  const buttons = worded(box);
  return box.querySelector<HTMLElement>('button[type=submit]') ?? (buttons[1] && buttons.at(-1));
}

/** An edit box as a composer. It takes text in the way that the page's own `composer` does. */
export function editBoxComposer(editor: HTMLElement, composer: Composer | undefined): Composer {
  let box = editor;
  while (box.parentElement && !box.matches('form') && worded(box).length === 0) box = box.parentElement;
  return {
    editor,
    box,
    insertion: composer?.insertion ?? ['text', 'nodes'],
    findSend: () => findSendIn(box),
    showsIdle: () => false,
    showsStop: () => composer?.showsStop() ?? false,
  };
}
