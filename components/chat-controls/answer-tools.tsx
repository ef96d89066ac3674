import type { JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import type { Controls } from './controls';
import { ToolButton } from './tool-button';

/** The buttons that put a request about the assistant's answer into the draft, unsent. */
export function AnswerTools({ controls: { chat, actOnDraft } }: { controls: Controls }): JSX.Element {
  return (
    <fieldset
      class="control-group answer-tools"
      aria-label={t('controlsAnswerTools')}
      disabled={!chat.hasComposer}
    >
      <div class="tool-grid">
        <ToolButton
          label={t('controlsChallenge')}
          hint={t('controlsChallengeHint')}
          purpose={t('controlsChallengePurpose')}
          onClick={() => actOnDraft({ type: 'challenge' })}
        />
        <ToolButton
          label={t('controlsRunLoop')}
          hint={t('controlsRunLoopHint')}
          purpose={t('controlsRunLoopPurpose')}
          onClick={() => actOnDraft({ type: 'run-loop' })}
        />
      </div>
    </fieldset>
  );
}
