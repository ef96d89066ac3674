import { opensWithCollect } from '@/lib/shared/collected/is-collect';
import { t } from '@/lib/shared/i18n';
import type { Composer } from '@/lib/sites/composer';
import { readDraft } from '@/lib/tab/draft/draft';
import { swallow } from '@/lib/tab/lifetime';
import { hearGestures } from '@/lib/tab/send/hear-gestures';
import type { EditNeeds } from './needs';

/**
 * Asks before sending an edit that opens with `Function: Collect`, which may be private. An edit box offers
 * no way to collect it instead. `send` runs if the user agrees.
 */
export function askAboutCollect(tab: EditNeeds, send: (composer: Composer) => void): void {
  const { site, notices, preferences } = tab;
  const findComposer = (): Composer | undefined =>
    [tab.findFocusedComposer()].find((composer) => composer?.editor.matches(site.editBox));
  hearGestures({ ...tab, findComposer }, ({ event, composer }) => {
    if (preferences.get().power !== 'on' || tab.queue.isBusy.get()) return;
    if (!opensWithCollect(readDraft(composer.editor, site))) return;
    swallow(event);
    const actions = [{ label: t('actionSend'), run: () => send(composer) }];
    notices.show({ tone: 'question', text: t('editHoldsCollect', site.name), actions });
  });
}
