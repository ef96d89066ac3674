import type { JSX } from 'preact';
import { browser } from 'wxt/browser';
import type { FollowedTab } from '@/lib/pages/follow-tab';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { openCollected } from '@/lib/shared/messages/collected';
import { openShortcutSettings } from '@/lib/shared/shortcuts/bound-keys';
import { openPanelInTab, openSidePanel } from '@/lib/shared/side-panel';
import { type Settings, saveSettings } from '@/lib/shared/storage/settings';
import '../chat-controls/chat-controls.css';
import { ChatSummaryCard } from '../chat-controls/chat-summary';
import { FailureLine } from '../chat-controls/failure-line';
import { ModePicker } from '../chat-controls/mode-picker';
import { NoChat } from '../chat-controls/no-chat';
import { ReportSwitch } from '../chat-controls/report-switch';
import { SidePanelButton } from '../chat-controls/side-panel-button';
import { TemplateButtons } from '../chat-controls/template-buttons';
import { useTabControls } from '../chat-controls/use-tab-controls';
import '../collected/disk-copy.css';
import { diskFailureText } from '@/lib/shared/disk-copy/failure-text';
import { useDiskStatus } from '../collected/use-disk-copy';
import { Switch } from '../controls/switch';
import { useBoundKeys } from '../shortcuts/use-bound-keys';
import './popup.css';
import { SiteSwitches } from './site-switches';

/** Gives the keyboard back to the page. Opened as a tab, the popup stays. */
async function closePopup(): Promise<void> {
  if (!(await browser.tabs.getCurrent())) window.close();
}

export function Popup({ tab, windowId }: { tab: FollowedTab; windowId: number }): JSX.Element | null {
  const { view, settings, controls, attempt, failure, dismissFailure } = useTabControls(tab, closePopup);
  const keys = useBoundKeys();
  const diskFailure = diskFailureText(useDiskStatus());
  if (!settings) return null;
  const change = (changed: Partial<Settings>): void => attempt(() => saveSettings(changed));
  const leaveFor = (open: () => Promise<void>) => (): void => attempt(() => open().then(closePopup));

  return (
    <div class="popup">
      <header>
        <img src="/icon.svg" alt="" width={20} height={20} />
        <h1>{t('extensionName')}</h1>
        <Switch label={t('popupPause')} checked={settings.paused} onChange={(paused) => change({ paused })} />
      </header>
      <main>
        {diskFailure && (
          <div class="disk-trouble">
            <p role="alert">{diskFailure}</p>
            <button type="button" onClick={leaveFor(() => send(openCollected, null))}>
              {t('collectedOpen')}
            </button>
          </div>
        )}
        {controls ? (
          <>
            <ChatSummaryCard controls={controls} />
            <ModePicker controls={controls} isCompact />
            <ReportSwitch controls={controls} />
            <TemplateButtons controls={controls} keys={keys} onSetKeys={leaveFor(openShortcutSettings)} />
          </>
        ) : (
          <NoChat view={view} attempt={attempt} refresh={tab.refresh} />
        )}
        <FailureLine reason={failure} onDismiss={dismissFailure} />
      </main>
      <footer>
        <SiteSwitches settings={settings} onChange={change} />
        <SidePanelButton
          class="primary"
          open={() => openSidePanel(windowId)}
          openInTab={openPanelInTab}
          onOpened={closePopup}
          attempt={attempt}
        />
        <button type="button" onClick={leaveFor(() => send(openCollected, null))}>
          {t('collectedName')}
        </button>
        <button type="button" onClick={leaveFor(() => browser.runtime.openOptionsPage())}>
          {t('controlsOptions')}
        </button>
      </footer>
    </div>
  );
}
