import { memo } from 'react';
import { useSite } from '../app/context.ts';
import { Markdown } from '../markdown/markdown.tsx';
import { splitNotices } from '../markdown/widgets.tsx';
import { GeneratedImage, ReplyActions } from '../parts/turn-parts.tsx';
import { TURN_HEIGHT, type TurnProps, useTranscript } from '../parts/use-transcript.ts';
import { Welcome } from '../parts/welcome.tsx';
import { ClaudeComposer } from './claude-composer.tsx';
import { QuestionRow, Row, useReplyRows } from './claude-rows.tsx';

const LegacyTurn = memo((props: TurnProps) => {
  const { labels, switches } = useSite();
  const { legacy2025 } = switches;
  const { turn, busy } = props;
  const { banner, prose, warning } = splitNotices(turn.reply?.text ?? '');
  const rows = useReplyRows(prose);
  return (
    <>
      <QuestionRow {...props} />
      {turn.reply &&
        rows.map((text, index) => {
          const isLast = index === rows.length - 1;
          const markdown = busy && isLast ? 'progressive-markdown' : 'standard-markdown';
          return (
            <Row key={index} of={props} row={index + 1}>
              <div className="x-reply" data-is-streaming={busy && isLast}>
                {!legacy2025 && <h3 className="sr-only">{`${labels.itSaid} ${text.slice(0, 120)}`}</h3>}
                {index === 0 && banner}
                <div className={legacy2025 ? 'font-claude-message' : 'font-claude-response'}>
                  <div key={markdown} className={`${markdown} x-prose`}>
                    <Markdown text={text} dialect="claude" />
                  </div>
                </div>
                {isLast && warning}
                {turn.reply?.image && <GeneratedImage />}
                {isLast && (
                  <div className="x-actions">
                    <ReplyActions {...props} />
                  </div>
                )}
              </div>
            </Row>
          );
        })}
    </>
  );
});

/** Rows are keyed by position, so a switch between chats reuses their nodes for other messages. */
export function LegacyPage() {
  const { started, scroller, above, window, gap, tail } = useTranscript();
  return (
    <div className="x-page">
      {started ? (
        <div {...scroller} data-autoscroll-container="true">
          <div className="x-column">
            <div style={{ height: above * TURN_HEIGHT }} />
            {[
              ...window.map((props) => <LegacyTurn key={props.position} {...props} />),
              gap > 0 && <div key="gap" className="x-gap" style={{ height: gap * TURN_HEIGHT }} />,
              ...tail.map((props) => <LegacyTurn key={props.position} {...props} />),
            ]}
          </div>
        </div>
      ) : (
        <Welcome />
      )}
      <ClaudeComposer />
    </div>
  );
}
