import { projectInHeader } from '@/lib/shared/collected/header-project';
import { t } from '@/lib/shared/i18n';
import { handle } from '@/lib/shared/messages/channel';
import { collectFromPage } from '@/lib/shared/messages/collect-from-page';
import { reasonOf } from '@/lib/shared/reason';
import { listen, onEnd } from '@/lib/tab/lifetime';
import type { GestureHandler } from '@/lib/tab/send/route-gestures';
import { createDraftCollector } from './from-draft';
import { takeFromPage } from './from-page';
import { rememberProject } from './label-form';
import type { CollectNeeds } from './needs';
import { createSelectionButton } from './selection-button';

/** The ways into Collected from a chat page: a typed Collect, a selection, a shortcut and the context menu. */
export function startCollect(tab: CollectNeeds): { takeGesture: GestureHandler } {
  const { preferences, notices, sends } = tab;
  const { takeGesture, takeSent } = createDraftCollector(tab);
  let selectionButton: ReturnType<typeof createSelectionButton> | undefined;
  let rightClicked: EventTarget | null = null;
  const isOn = (): boolean => preferences.get().power === 'on';
  const fail = (error: unknown): void =>
    void notices.show({ tone: 'error', text: t('collectedFailed', reasonOf(error)) });

  function offerSelection(): void {
    if (!isOn() || document.activeElement?.matches(':read-write') || getSelection()?.isCollapsed) return;
    selectionButton ??= createSelectionButton(tab);
    selectionButton.offer();
  }
  listen(tab, 'mouseup', offerSelection);
  listen(tab, 'keyup', ({ key }) => key === 'Shift' && offerSelection());
  listen(tab, 'contextmenu', ({ target }) => {
    rightClicked = target;
  });
  onEnd(
    tab,
    handle(collectFromPage, (request) => {
      selectionButton?.hide();
      return takeFromPage(tab, request, rightClicked);
    }),
  );
  sends.onSent((words) => {
    rememberProject(tab, projectInHeader(words));
    if (isOn() && /:\s*collect/i.test(words)) takeSent(words).catch(fail);
  });

  return { takeGesture };
}
