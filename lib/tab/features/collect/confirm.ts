import type { Confirmation } from '@/lib/shared/collected/collect';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { openCollected, undoCollection } from '@/lib/shared/messages/collected';
import { reasonOf } from '@/lib/shared/reason';
import { retry } from '@/lib/shared/wait';
import { putBack } from '@/lib/tab/draft/draft-start';
import type { Notice } from '@/lib/tab/notices';
import { labelForm } from './label-form';
import type { CollectNeeds } from './needs';

export interface Stored extends Confirmation {
  id: string;
  /** What could not be kept, a sentence each. The notice then stays until it is closed. */
  warnings?: string[];
  /** Why the item will not reach the copy on disk. */
  diskFailure?: string;
  /** The draft that was cleared, which Undo gives back. */
  words?: string;
  onUndo?(): void;
}

/** The confirmation of a Collect, with Undo, Open, and fields for a title and a project. */
export function confirmationOf(tab: CollectNeeds, stored: Stored): Notice {
  const { id, text, detail, item, warnings = [], words, onUndo } = stored;
  const { notices, queue } = tab;
  const visit = tab.chat.get()?.visit;

  async function undo(): Promise<void> {
    await retry(() => send(undoCollection, id));
    onUndo?.();
    if (!words) return void notices.show({ tone: 'info', text: t('captureUndone') });
    const isBack = await queue.run(() => {
      const composer = visit?.isAlive() && tab.findComposer();
      return composer && putBack(composer, tab.site, words, '\n');
    });
    notices.show(
      isBack
        ? { tone: 'info', text: t('captureUndoneWords') }
        : {
            tone: 'info',
            text: t('captureUndoneCopy'),
            actions: [{ label: t('collectedCopy'), copies: words }],
          },
    );
  }
  const failAs = (key: 'captureUndoFailed' | 'captureOpenFailed') => (error: unknown) =>
    notices.show({ tone: 'error', text: t(key, reasonOf(error)) });

  return {
    tone: 'done',
    text,
    detail,
    warning: [...warnings, stored.diskFailure].filter(Boolean).join(' ') || undefined,
    form: item && labelForm(tab, id, item),
    actions: [
      { label: t('collectedUndo'), run: () => undo().catch(failAs('captureUndoFailed')) },
      {
        label: t('captureOpen'),
        keepsForm: true,
        run: () => send(openCollected, null).catch(failAs('captureOpenFailed')),
      },
    ],
  };
}
