import { type Composer, offersSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { afterComposition } from '../draft/composition';
import { isSameText, readDraft } from '../draft/draft';
import { putInFront, replaceDraft, takeOut } from '../draft/draft-start';
import { cutOut } from '../draft/editing';
import { listenToAll } from '../draft/own-events';
import { wordsOf, writtenLength } from '../draft/split-draft';
import type { Lifetime } from '../lifetime';
import { replay } from './gesture';
import type { SendComposer } from './parts';
import { watchSigns } from './signs';

/** The composer that `find` gives, as a send needs it. */
export function pageComposer(
  tab: Lifetime & Pick<Context, 'site' | 'chat' | 'preferences' | 'findComposer'>,
  find: () => Composer | undefined,
): SendComposer {
  const { site } = tab;
  let lastEdited: Composer | undefined;
  const withComposer = <T>(use: (composer: Composer, draft: string) => T): T | undefined => {
    const composer = find();
    return composer && use(composer, readDraft(composer.editor, site));
  };
  const read = (): string | undefined => withComposer((_, draft) => draft);

  /** Takes out what another extension adds at our replay, when it has added the same at the user's gesture. */
  function dropRepeat(message: string): void {
    withComposer(({ editor }, draft) => {
      const [front = '', back] = draft.split(message);
      const added = (front + back).trim();
      if (back === undefined || !added || !wordsOf(tab, message).includes(added)) return;
      cutOut(editor, site, draft.length - back.length, draft.length);
      cutOut(editor, site, 0, front.length);
    });
  }

  return {
    read,
    afterComposition,
    offersSend() {
      const composer = find();
      return composer !== undefined && offersSend(composer);
    },
    showsStop: () => tab.findComposer()?.showsStop() ?? false,
    queuesOnEnter() {
      const composer = find();
      return Boolean(composer?.mayQueue && composer.showsStop());
    },
    watchSigns: (message, signal) => watchSigns(tab, find, message, signal),
    async replaceStart(present, due) {
      const composer = find();
      lastEdited = composer;
      if (!composer || isSameText(present, due)) return composer !== undefined;
      await takeOut(composer, site, present.length);
      if (present && read()?.startsWith(present)) return false;
      return !due || putInFront(composer, site, due);
    },
    async removePrefix(inserted = '') {
      // A composer that the site has hidden comes back with its draft.
      const composer = find() ?? (lastEdited?.editor.isConnected ? lastEdited : undefined);
      if (!composer) return;
      const draft = readDraft(composer.editor, site);
      const isUnchanged = inserted && isSameText(draft.slice(0, inserted.length), inserted);
      await takeOut(composer, site, isUnchanged ? inserted.length : writtenLength(tab, draft));
    },
    restore: async (text) =>
      withComposer((composer, draft) => draft.includes(text) || replaceDraft(composer, site, text + draft)),
    replay: (gesture, transaction) =>
      withComposer((composer, message) => {
        const dropSoon = (): unknown => setTimeout(() => transaction.isAlive() && dropRepeat(message));
        listenToAll(transaction, 'input', ({ isComposing }) => isComposing || dropSoon());
        return replay(gesture, composer);
      }) ?? false,
  };
}
