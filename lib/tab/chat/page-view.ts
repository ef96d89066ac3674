import { createCell, type Observable } from '@/lib/shared/observable';
import type { Composer } from '@/lib/sites/composer';
import { editBoxComposer } from '@/lib/sites/edit-box';
import { createComposerLocator, type Fallback } from '@/lib/sites/locate-composer';
import type { Site } from '@/lib/sites/types';
import { isVisible } from '@/lib/sites/visible';
import { type Lifetime, listen } from '../lifetime';
import type { CurrentChat } from './current-chat';

export interface PageView {
  composer?: Composer;
  isReplying: boolean;
}

export interface PageReader {
  /** What the last look found. Every look sets a new value, so subscribing means "the page changed". */
  view: Observable<PageView>;
  look(): PageView;
  /** The composer as it is now; undefined on a page that is not a chat. */
  findComposer(): Composer | undefined;
  /** The edit box that the user last typed or clicked in, while it is open. Otherwise the composer. */
  findFocusedComposer(): Composer | undefined;
  /** For a page that the known layouts do not account for. */
  setFallback(fallback: Fallback): void;
}

export function createPageReader(site: Site, chat: CurrentChat, lifetime: Lifetime): PageReader {
  const view = createCell<PageView>({ isReplying: false });
  let fallback: Fallback | undefined;
  const locateComposer = createComposerLocator(site, () => fallback);
  const findComposer = (): Composer | undefined => (chat.sync() ? locateComposer() : undefined);
  let editBox: HTMLElement | undefined;
  function noteBoxInUse({ target }: Event): void {
    if (!(target instanceof Element)) return;
    const isInComposer = !target.matches(site.editBox) && view.get().composer?.box.contains(target);
    const holdsTarget = (editor: HTMLElement): boolean =>
      editBoxComposer(editor, undefined).box.contains(target);
    editBox = isInComposer
      ? undefined
      : ([...document.querySelectorAll<HTMLElement>(site.editBox)].find(holdsTarget) ?? editBox);
  }
  listen(lifetime, 'focusin', noteBoxInUse);
  // The user can go straight to an edit's Send, and on macOS a click gives a button no focus.
  listen(lifetime, 'pointerdown', noteBoxInUse);
  return {
    view,
    findComposer,
    findFocusedComposer: () =>
      editBox && isVisible(editBox) ? editBoxComposer(editBox, findComposer()) : findComposer(),
    look() {
      const composer = findComposer();
      view.set({ composer, isReplying: composer?.showsStop() ?? false });
      return view.get();
    },
    setFallback(next) {
      fallback = next;
    },
  };
}
