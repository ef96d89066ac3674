import type { Composer } from '@/lib/sites/composer';
import type { Context } from '../context';
import { listen } from '../lifetime';
import { listenToAll } from './own-events';

export interface Attachments {
  /** The draft has a file, so it can be sent without words. */
  areShown(composer: Composer): boolean;
  /** Something may have been attached since the last message, shown or not. */
  mayExist(composer: Composer): boolean;
  forget(): void;
}

/** A longer paste may have become an attachment, wherever in the page it landed. */
const LONGEST_INLINE_PASTE = 3500;
const CARD = 'img, :is([data-testid*=file i], [data-testid*=attachment i]):not(input, button)';

/** Claude has no known mark for an attachment, so the ways of adding one are watched too. */
export function watchAttachments(tab: Context): Attachments {
  let names: string[] = [];
  let hasLongPaste = false;
  const noteFiles = (files?: FileList | null): void => {
    for (const { name } of files ?? []) names.push(name.replace(/(?<=.)\.\w+$/, ''));
  };
  const noteTransfer = (data: DataTransfer | null): void => {
    noteFiles(data?.files);
    hasLongPaste ||= (data?.getData('text').length ?? 0) > LONGEST_INLINE_PASTE;
  };
  // Not only the user's own events: another extension may attach a file.
  listenToAll(tab, 'change', ({ target }) => target instanceof HTMLInputElement && noteFiles(target.files));
  listenToAll(tab, 'paste', ({ clipboardData }) => noteTransfer(clipboardData));
  listen(tab, 'drop', ({ dataTransfer }) => noteTransfer(dataTransfer));
  function forget(): void {
    names = [];
    hasLongPaste = false;
  }
  tab.chat.onVisit(forget);

  const { attachments } = tab.site;
  const hasMarkedCard = ({ box }: Composer): boolean =>
    Boolean(attachments && box.querySelector(attachments)?.childElementCount);
  const wasAdded = (): boolean => names.length > 0 || hasLongPaste;
  return {
    forget,
    mayExist: (composer) =>
      wasAdded() || hasMarkedCard(composer) || composer.box.querySelector(CARD) !== null,
    areShown(composer) {
      const { box, layout } = composer;
      const shownText = (box.parentElement ?? box).textContent;
      if (hasMarkedCard(composer) || names.some((name) => shownText.includes(name))) return true;
      return wasAdded() && (box.querySelector(CARD) !== null || (hasLongPaste && layout !== undefined));
    },
  };
}
