import type { JSX } from 'preact';
import type { FollowedTab } from '@/lib/pages/follow-tab';
import { openShortcutSettings } from '@/lib/shared/shortcuts/bound-keys';
import { AnswerTools } from '../chat-controls/answer-tools';
import { ChatSummaryCard } from '../chat-controls/chat-summary';
import { DraftTools } from '../chat-controls/draft-tools';
import { FailureLine } from '../chat-controls/failure-line';
import { ModePicker } from '../chat-controls/mode-picker';
import { NoChat } from '../chat-controls/no-chat';
import { ReportSwitch } from '../chat-controls/report-switch';
import { TemplateButtons } from '../chat-controls/template-buttons';
import { useTabControls } from '../chat-controls/use-tab-controls';
import { ReplyChecks } from '../reply-check/reply-checks';
import { useBoundKeys } from '../shortcuts/use-bound-keys';
import { BootProgress } from './boot-progress';

export function ChatView({ tab }: { tab: FollowedTab }): JSX.Element {
  const { view, settings, controls, attempt, failure, dismissFailure } = useTabControls(tab);
  const keys = useBoundKeys();
  return (
    <div class="chat-view">
      {controls && view.kind === 'answering' ? (
        <>
          {/* First, so that it keeps its place while the summary under it grows and shrinks. */}
          <ReplyChecks key={view.tabId} tabId={view.tabId} controls={controls} />
          <ChatSummaryCard controls={controls}>
            {controls.status.power === 'on' && <BootProgress chat={controls.chat} />}
          </ChatSummaryCard>
          <ModePicker controls={controls} />
          <ReportSwitch controls={controls} />
          <AnswerTools controls={controls} />
          <TemplateButtons
            controls={controls}
            keys={keys}
            isRoomy
            onSetKeys={() => attempt(openShortcutSettings)}
          >
            <DraftTools controls={controls} />
          </TemplateButtons>
        </>
      ) : (
        settings && <NoChat view={view} attempt={attempt} refresh={tab.refresh} />
      )}
      <FailureLine reason={failure} onDismiss={dismissFailure} />
    </div>
  );
}
