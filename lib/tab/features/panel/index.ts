import { handle } from '@/lib/shared/messages/channel';
import { showShortcutFailure, toggleInPagePanel } from '@/lib/shared/messages/surfaces';
import { onUserClick } from '@/lib/tab/dock/element';
import { onEnd } from '@/lib/tab/lifetime';
import type { PanelNeeds } from './needs';
import { mountPanel, type PanelSources, type PanelView } from './panel';

/** Opens the in-page panel from the chip or a shortcut, building it on first use. Shows why a shortcut failed. */
export function startPanel(tab: PanelNeeds, view: PanelView, sources: PanelSources): void {
  const { chip, notices } = tab;
  let togglePanel: (() => void) | undefined;

  function toggle(): void {
    togglePanel ??= mountPanel(tab, view, sources);
    togglePanel();
  }

  chip.ariaHasPopup = 'dialog';
  chip.ariaExpanded = 'false';
  onUserClick(chip, toggle);
  onEnd(tab, handle(toggleInPagePanel, toggle));
  onEnd(
    tab,
    handle(showShortcutFailure, (text) => void notices.show({ tone: 'error', text })),
  );
}
