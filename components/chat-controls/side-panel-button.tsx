import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';

interface SidePanelButtonProps {
  class: string;
  /** Resolves with whether the panel came. */
  open(): Promise<boolean>;
  openInTab(): Promise<unknown>;
  onOpened(): unknown;
  attempt(task: () => Promise<unknown>): void;
}

/** Opens the side panel, and offers a tab in its place where the browser shows none. */
export function SidePanelButton({
  open,
  openInTab,
  onOpened,
  attempt,
  class: name,
}: SidePanelButtonProps): JSX.Element {
  const [hasNoPanel, setNoPanel] = useState(false);
  async function press(): Promise<void> {
    if (hasNoPanel) await openInTab();
    else if (!(await open())) return setNoPanel(true);
    await onOpened();
  }
  return (
    <button type="button" class={name} aria-live="polite" onClick={() => attempt(press)}>
      {t(hasNoPanel ? 'controlsOpenPanelInTab' : 'controlsOpenSidePanel')}
    </button>
  );
}
