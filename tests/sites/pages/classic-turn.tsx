import { memo } from 'react';
import { useSite } from '../app/context.ts';
import { Markdown } from '../markdown/markdown.tsx';
import { TextareaEditBox } from '../parts/edit-box.tsx';
import { GeneratedImage, QuestionActions, ReplyActions, SentFiles, useBubble } from '../parts/turn-parts.tsx';
import type { TurnProps } from '../parts/use-transcript.ts';

function Bubble({ turn }: TurnProps) {
  const { text, long, clamped, toggle } = useBubble(turn);
  const words = <div className="whitespace-pre-wrap">{text}</div>;
  return (
    <div className="x-bubble">
      {long ? (
        <div data-testid="collapsible-user-message-root">
          <div data-testid="collapsible-user-message-content" className={clamped ? 'x-clamped' : undefined}>
            {words}
          </div>
          <button type="button" data-testid="collapsible-user-message-toggle" {...toggle} />
        </div>
      ) : (
        words
      )}
    </div>
  );
}

export const ClassicTurn = memo((props: TurnProps) => {
  const { labels } = useSite();
  const { turn, position, busy, editing } = props;
  const replyId = `${[...turn.id].reverse().join('')}${turn.branch}`;
  return (
    <>
      {turn.question && (
        <section
          data-testid={`conversation-turn-${position * 2 + 1}`}
          data-turn="user"
          data-turn-id={turn.id}
        >
          <h5 className="sr-only">{labels.youSaid}</h5>
          <div className="x-question" data-message-author-role="user" data-message-id={turn.id}>
            <SentFiles turn={turn} />
            {editing ? <TextareaEditBox of={props} /> : turn.question.text && <Bubble {...props} />}
          </div>
          <div className="x-actions x-end">
            <QuestionActions {...props} />
          </div>
        </section>
      )}
      {turn.reply && (
        <section
          className="x-reply"
          data-testid={`conversation-turn-${position * 2 + 2}`}
          data-turn="assistant"
          data-turn-id={replyId}
        >
          <h6 className="sr-only">{labels.itSaid}</h6>
          {turn.reply.state === 'thinking' && <div className="x-status">{labels.thinking}</div>}
          {turn.reply.image && <GeneratedImage />}
          {turn.reply.text && (
            <div data-message-author-role="assistant" data-message-id={replyId}>
              <div className={`markdown prose x-prose${busy ? ' result-streaming' : ''}`}>
                <Markdown text={turn.reply.text} dialect="classic" />
              </div>
            </div>
          )}
          {!busy && (
            <div className="x-actions">
              <ReplyActions {...props} />
            </div>
          )}
        </section>
      )}
    </>
  );
});
