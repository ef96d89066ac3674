import { memo } from 'react';
import { usePage, useSite } from '../app/context.ts';
import { useStore } from '../app/store.ts';
import { Markdown } from '../markdown/markdown.tsx';
import { splitNotices } from '../markdown/widgets.tsx';
import { GeneratedImage, ReplyActions } from '../parts/turn-parts.tsx';
import { TURN_HEIGHT, type TurnProps, useTranscript } from '../parts/use-transcript.ts';
import { Welcome } from '../parts/welcome.tsx';
import { ClaudeComposer } from './claude-composer.tsx';
import { QuestionRow, Row, useReplyRows } from './claude-rows.tsx';
import { PassingRows } from './hub-passing-rows.tsx';

const HubTurn = memo((props: TurnProps) => {
  const { labels } = useSite();
  const { turn, busy } = props;
  const { banner, prose, warning } = splitNotices(turn.reply?.text ?? '');
  const rows = useReplyRows(prose);
  return (
    <>
      <QuestionRow {...props} />
      {turn.reply &&
        rows.map((text, index) => (
          <Row key={index} of={props} row={index + 1}>
            <div
              className="x-reply"
              data-testid="assistant-message"
              data-turn-key={`${turn.id}-${turn.branch}-hub-reply`}
              data-is-streaming={busy && index === rows.length - 1}
            >
              <h3 className="sr-only">{`${labels.itSaid} ${text.slice(0, 120)}`}</h3>
              <div className="x-status" data-cds="TurnStatus">
                <span className={text || !busy ? 'sr-only' : undefined}>{labels.thinking}</span>
              </div>
              {index === 0 && banner}
              <div data-cds="Prose">
                <div className="standard-markdown x-prose">
                  <Markdown text={text} dialect="claude" />
                </div>
              </div>
              {index === rows.length - 1 && warning}
              {turn.reply?.image && <GeneratedImage />}
              {/* The toolbar is there during streaming too, so it is no sign of the end. */}
              {index === rows.length - 1 && (
                <div className="x-actions" data-cds="MessageActions" data-find-omitted="">
                  <ReplyActions {...props} />
                </div>
              )}
            </div>
          </Row>
        ))}
    </>
  );
});

export function HubPage() {
  const { router } = useSite();
  const { conversation } = usePage();
  const { hydrated } = useStore(router.store);
  const { started, scroller, above, window, gap, tail } = useTranscript();
  if (!started) {
    return (
      <div key="home" className="x-page" data-new-page-layout-rendered="home">
        <Welcome />
        <ClaudeComposer />
      </div>
    );
  }
  return (
    <div
      className="x-page"
      data-testid="bardhub-claudechat-root"
      data-conv-id={conversation.chatId}
      data-hub-ready={hydrated ? '1' : undefined}
    >
      <div className="x-page" data-testid="chat-column-body">
        <div {...scroller} data-autoscroll-container="true">
          <div className="x-column" data-testid="transcript-list">
            <div role="feed">
              <div data-testid="transcript-sizer">
                <div data-testid="transcript-spacer" style={{ height: above * TURN_HEIGHT }} />
                {[
                  ...window.map((props) => <HubTurn key={props.turn.id} {...props} />),
                  gap > 0 && (
                    <div
                      key="gap"
                      className="x-gap"
                      data-testid="transcript-spacer"
                      style={{ height: gap * TURN_HEIGHT }}
                    />
                  ),
                  ...tail.map((props) => <HubTurn key={props.turn.id} {...props} />),
                ]}
                <PassingRows />
              </div>
            </div>
          </div>
        </div>
      </div>
      <ClaudeComposer />
    </div>
  );
}
