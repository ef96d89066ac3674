import { type ReactNode, useId } from 'react';
import { usePage, useSite } from '../app/context.ts';
import { lexReply } from '../markdown/lex.ts';
import { ClaudeUserText } from '../parts/claude-user-text.tsx';
import { TextareaEditBox } from '../parts/edit-box.tsx';
import { QuestionActions, SentFiles, useBubble } from '../parts/turn-parts.tsx';
import type { TurnProps } from '../parts/use-transcript.ts';

const CLAMP = { maxHeight: 200, overflow: 'hidden', maskImage: 'linear-gradient(black 70%, transparent)' };

/** The text of each of a reply's rows. */
export function useReplyRows(text: string): string[] {
  if (!useSite().switches.splitReplies) return [text];
  const [first, ...rest] = lexReply(text).map((token) => token.raw);
  return rest.join('').trim() ? [first ?? '', rest.join('')] : [text];
}

/** `row` is 0 for the question and counts up through the reply. */
export function Row({ of, row, children }: { of: TurnProps; row: number; children: ReactNode }) {
  const { switches } = useSite();
  const { layout } = usePage().route;
  const perTurn = switches.splitReplies ? 3 : 2;
  const content = layout === 'hub' ? children : <div data-test-render-count="1">{children}</div>;
  if (layout === 'legacy' && switches.legacy2025) return <div>{content}</div>;
  return (
    <div
      data-testid="transcript-row"
      data-index={of.slot * perTurn + row}
      data-perf-row={row === 0 ? 'human' : 'assistant'}
      data-perf-row-from-tail={(of.fromTail + 1) * perTurn - 1 - row}
    >
      <div role="article">{content}</div>
    </div>
  );
}

function Bubble({ turn }: TurnProps) {
  const hub = usePage().route.layout === 'hub';
  const { text, long, clamped, toggle } = useBubble(turn);
  const id = useId();
  const words = <ClaudeUserText text={text} />;
  return (
    <div className="x-bubble" {...(hub && { 'data-cds': 'UserMessage', 'data-turn-key': turn.id })}>
      <div id={id} style={clamped ? CLAMP : undefined}>
        <div className={hub ? 'cds-user-message-body' : undefined}>
          <div className="x-prose" data-testid="user-message">
            {hub ? <div className="contents">{words}</div> : words}
          </div>
        </div>
      </div>
      {long && <button type="button" aria-controls={id} {...toggle} />}
    </div>
  );
}

export function QuestionRow(props: TurnProps) {
  const { labels, switches } = useSite();
  const hub = usePage().route.layout === 'hub';
  const { turn, editing } = props;
  if (!turn.question) return null;
  return (
    <Row of={props} row={0}>
      <div className="x-question">
        {(hub || !switches.legacy2025) && (
          <h3 className="sr-only">{`${labels.youSaid} ${turn.question.text.slice(0, 120)}`}</h3>
        )}
        <SentFiles turn={turn} />
        {editing && <TextareaEditBox of={props} data-testid="message-edit-box" />}
        {!editing && turn.question.text && <Bubble {...props} />}
        <div className="x-actions" data-cds={hub ? 'MessageActions' : undefined}>
          <QuestionActions {...props} />
        </div>
      </div>
    </Row>
  );
}
