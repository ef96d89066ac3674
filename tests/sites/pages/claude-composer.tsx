import { usePage, useSite } from '../app/context.ts';
import { useStore } from '../app/store.ts';
import { RichField } from '../editors/rich-field.tsx';
import { mountClaudeEditor } from '../editors/tiptap.ts';
import { AttachButton, ComposerMenu, DraftFiles, StandIn, useComposer } from '../parts/composer-parts.tsx';
import { IconButton } from '../parts/icon-button.tsx';

const EDITOR_2025 = { role: 'textbox', 'aria-multiline': 'true' };
const EDITOR = { ...EDITOR_2025, 'data-testid': 'chat-input' };

/** Hub's regions are always there, mostly empty. A limit and harmless news are drawn alike. */
function HubNotices() {
  const { labels, switches } = useSite();
  const { error, repliesFinished } = useStore(usePage().conversation.store);
  const { isOverFreeLength } = useComposer();
  const banner = (className: string, text: string) => (
    <div role="status">
      <div className={className} data-cds="Banner">
        {text}
      </div>
    </div>
  );
  const failure = (kind: typeof error) =>
    error && error === kind && <div className="x-error">{labels[error]}</div>;
  return (
    <>
      <div data-testid="hub-composer-notices">
        {switches.harmlessBanner && repliesFinished > 0 && banner('x-notice', labels.newModel)}
        {isOverFreeLength && banner('x-error', labels.tooLong)}
        {error === 'limit' && banner('x-error', labels.limit)}
      </div>
      <div role="status" data-testid="hub-turn-failure-announcer">
        {failure('replyFailed')}
      </div>
      <div role="status" data-testid="failed-send-status-region">
        {failure('sendFailed')}
      </div>
    </>
  );
}

export function ClaudeComposer() {
  const { labels, switches } = useSite();
  const { route } = usePage();
  const { hydrated, error, showsStop, canSend, stop, onSendClick } = useComposer();
  const hub = route.layout === 'hub';
  const old = !hub && switches.legacy2025;
  const onHub = (value: string) => (hub ? value : undefined);

  if (route.kind === 'share') return null;
  if (switches.freeLimit) {
    return (
      <div className="x-footer x-status" data-testid="free-limit-panel">
        {labels.limit}
      </div>
    );
  }
  return (
    <div className="x-footer">
      {hub ? <HubNotices /> : error && <div className="x-error">{error}</div>}
      <fieldset data-perf-region={onHub('composer')}>
        <div className="x-box" data-cds={onHub('ChatComposer')}>
          <DraftFiles />
          {!hydrated && (
            <StandIn {...(old ? { 'data-testid': 'chat-input-ssr' } : { id: 'static-composer-input' })} />
          )}
          {hydrated && (
            <RichField
              mount={mountClaudeEditor}
              attributes={old ? EDITOR_2025 : EDITOR}
              data-cds={onHub('ChatComposerEditor')}
            />
          )}
          <div className="x-line" data-cds={onHub('ChatComposerActions')}>
            <AttachButton />
            <div data-cds-part={onHub('send-slot')}>
              {showsStop ? (
                <IconButton
                  key="stop"
                  icon="stop"
                  className="x-primary x-stop"
                  data-testid={onHub('chat-input-stop')}
                  onClick={stop}
                />
              ) : (
                <IconButton
                  key="send"
                  icon="send"
                  className="x-primary x-send"
                  data-testid={old ? undefined : 'chat-input-send'}
                  disabled={!canSend}
                  onClick={onSendClick}
                />
              )}
            </div>
          </div>
        </div>
      </fieldset>
      <ComposerMenu role="menu" />
    </div>
  );
}
