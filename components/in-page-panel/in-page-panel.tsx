import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { openCollected } from '@/lib/shared/messages/collected';
import { getBoundKeys, requestPanelInTab, requestSidePanel } from '@/lib/shared/messages/surfaces';
import { saveSettings } from '@/lib/shared/storage/settings';
import { actInChat } from '@/lib/tab/chat/chat-actions';
import type { PanelProps } from '@/lib/tab/features/panel/panel';
import { AnswerTools } from '../chat-controls/answer-tools';
import { ChatSummaryCard } from '../chat-controls/chat-summary';
import type { Controls } from '../chat-controls/controls';
import { DraftTools } from '../chat-controls/draft-tools';
import { FailureLine } from '../chat-controls/failure-line';
import { ModePicker } from '../chat-controls/mode-picker';
import { ReportSwitch } from '../chat-controls/report-switch';
import { SidePanelButton } from '../chat-controls/side-panel-button';
import { TemplateButtons } from '../chat-controls/template-buttons';
import { useAttempt } from '../controls/use-attempt';
import { useObservable } from '../controls/use-observable';
import { useBoundKeys } from '../shortcuts/use-bound-keys';

const askForKeys = () => send(getBoundKeys, null);

export function InPagePanel({ tab, checks, actOnDraft, close }: PanelProps): JSX.Element | null {
  const status = useObservable(tab.status);
  const { settings } = useObservable(tab.preferences);
  const { turns } = useObservable(checks);
  const keys = useBoundKeys(askForKeys);
  const [attempt, failure, dismissFailure] = useAttempt();
  if (!status.chat) return null;
  const controls: Controls = {
    site: tab.site,
    status,
    chat: status.chat,
    settings,
    act: (action) => void actInChat(tab, action),
    actOnDraft,
    cancelHandshake: tab.takeover.cancel,
    changeSettings: (change) => attempt(() => saveSettings(change)),
  };
  const isUnchecked =
    settings.checkReplies && turns.findLast(({ review }) => review)?.review?.check === 'not-english';

  return (
    <>
      <div class="panel-column">
        <ChatSummaryCard controls={controls}>
          <div class="panel-links">
            {!import.meta.env.FIREFOX && (
              <SidePanelButton
                class="text-button"
                open={() => send(requestSidePanel, null)}
                openInTab={() => send(requestPanelInTab, null)}
                onOpened={close}
                attempt={attempt}
              />
            )}
            <button
              type="button"
              class="text-button"
              onClick={() => attempt(() => send(openCollected, null).then(close))}
            >
              {t('collectedName')}
            </button>
          </div>
        </ChatSummaryCard>
        {isUnchecked && <p class="control-note">{t('checkLatestNotEnglish')}</p>}
        <ModePicker controls={controls} isCompact />
      </div>
      <div class="panel-column">
        <ReportSwitch controls={controls} />
        <AnswerTools controls={controls} />
        <TemplateButtons controls={controls} keys={keys}>
          <DraftTools controls={controls} />
        </TemplateButtons>
        <FailureLine reason={failure} onDismiss={dismissFailure} />
      </div>
    </>
  );
}
