import { memo } from 'react';
import { usePage, useSite } from '../app/context.ts';
import { mountLexical } from '../editors/lexical.ts';
import { RichField } from '../editors/rich-field.tsx';
import { TextareaField } from '../editors/textarea-field.tsx';
import { Markdown } from '../markdown/markdown.tsx';
import { AttachButton, DraftFiles, StandIn, useComposer } from '../parts/composer-parts.tsx';
import { TextareaEditBox } from '../parts/edit-box.tsx';
import { Icon } from '../parts/icon.tsx';
import { IconButton } from '../parts/icon-button.tsx';
import { GeneratedImage, QuestionActions, ReplyActions, SentFiles, useBubble } from '../parts/turn-parts.tsx';
import { TURN_HEIGHT, type TurnProps, useTranscript } from '../parts/use-transcript.ts';
import { Welcome } from '../parts/welcome.tsx';

const LEXICAL = { 'data-octane-lexical-root': '', role: 'textbox', class: 'x-lexical' };

function GuestField() {
  const { switches } = useSite();
  const { key } = usePage();
  const { hydrated, generation } = useComposer();
  if (!hydrated) return <StandIn id="mobile-composer-prompt" />;
  if (switches.guestLexical) return <RichField mount={mountLexical} attributes={LEXICAL} />;
  return <TextareaField key={`${key}:${generation}`} />;
}

function GuestComposer() {
  const { labels } = useSite();
  const { hydrated, error, showsStop, canSend, stop, onSendClick, onSubmit } = useComposer();
  return (
    <div className="x-footer">
      {error && <div className="x-error">{error}</div>}
      <form className="x-box" data-mobile-composer="" onSubmit={onSubmit}>
        <DraftFiles />
        <div className="x-line">
          <AttachButton />
          <GuestField />
          <IconButton icon="voice" data-start-dictation="" />
          <button
            type={showsStop || !hydrated ? 'button' : 'submit'}
            className="x-button x-primary"
            data-composer-submit=""
            aria-label={showsStop ? labels.stop : labels.send}
            aria-disabled={showsStop || canSend ? undefined : true}
            onClick={showsStop ? stop : onSendClick}
          >
            <span hidden={showsStop}>
              <Icon name="send" />
            </span>
            <span hidden={!showsStop} data-composer-stop-icon="">
              <Icon name="stop" />
            </span>
          </button>
        </div>
      </form>
    </div>
  );
}

const GuestTurn = memo((props: TurnProps) => {
  const { labels, switches } = useSite();
  const { turn, busy, editing } = props;
  const { text } = useBubble(turn);
  return (
    <>
      {turn.question && (
        <li className="x-question" data-message-role="user">
          <h4 className="sr-only" data-message-attribution="">
            {labels.youSaid}
          </h4>
          <SentFiles turn={turn} />
          {editing && <TextareaEditBox of={props} />}
          {!editing && turn.question.text && (
            <div className="x-bubble" data-submit-message-animation-target="">
              <button type="button" className="x-bubble-button" data-user-message-bubble="">
                <p className="x-verbatim" data-user-message-copy="">
                  {text}
                </p>
              </button>
              <div data-message-intervention="" />
            </div>
          )}
          <div className="x-actions">
            <QuestionActions {...props} />
          </div>
        </li>
      )}
      {(turn.reply?.text || turn.reply?.image) && (
        <li
          className="x-reply"
          data-message-role="assistant"
          data-message-streaming={busy ? '' : undefined}
          data-message-complete={busy ? undefined : ''}
        >
          <h4 className="sr-only" data-message-attribution="">
            {labels.itSaid}
          </h4>
          {turn.reply.image ? (
            <GeneratedImage />
          ) : (
            <div
              className="x-prose"
              data-assistant-markdown=""
              data-assistant-markdown-root={switches.guestMarkdownRoot ? '' : undefined}
            >
              <Markdown text={turn.reply.text} dialect="guest" />
            </div>
          )}
          {!busy && (
            <div className="x-actions" role="group" data-assistant-message-actions="" data-message-actions="">
              <ReplyActions {...props} />
            </div>
          )}
        </li>
      )}
    </>
  );
});

export function GuestPage() {
  const { route } = usePage();
  const { started, scroller, above, window, gap, tail } = useTranscript();
  return (
    <div className="x-page">
      {started ? (
        <div {...scroller}>
          <ol className="x-column" data-conversation-transcript="" style={{ marginTop: above * TURN_HEIGHT }}>
            {[
              ...window.map((props) => <GuestTurn key={props.turn.id} {...props} />),
              gap > 0 && <li key="gap" className="x-gap" style={{ height: gap * TURN_HEIGHT }} />,
              ...tail.map((props) => <GuestTurn key={props.turn.id} {...props} />),
            ]}
          </ol>
        </div>
      ) : (
        <Welcome />
      )}
      {route.kind !== 'share' && <GuestComposer />}
    </div>
  );
}
