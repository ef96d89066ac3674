import { memo, useEffect, useState } from 'react';
import { useSite } from '../app/context.ts';
import { Markdown, UserMarkdown } from '../markdown/markdown.tsx';
import { GeneratedImage, QuestionActions, ReplyActions, SentFiles, useBubble } from '../parts/turn-parts.tsx';
import type { TurnProps } from '../parts/use-transcript.ts';
import { ShellEditBox } from './shell-edit-box.tsx';

const REASONING = 'The user wants a short answer, so I will keep to one paragraph.';

const COLLAPSED_LENGTH = 10_240;
const EXPAND_MS = 60;

/** A collapsed bubble holds only its opening. The rest mounts a moment after "Show more". */
function useMountedText(text: string, clamped: boolean): string {
  const [whole, setWhole] = useState(false);
  const expandedPastCut = !clamped && text.length > COLLAPSED_LENGTH;
  useEffect(() => {
    if (!expandedPastCut) return setWhole(false);
    const timer = setTimeout(() => setWhole(true), EXPAND_MS);
    return () => clearTimeout(timer);
  }, [expandedPastCut]);
  return whole && !clamped ? text : text.slice(0, COLLAPSED_LENGTH);
}

/** It reads `complete` until the reply starts. */
function stateOf({ turn, busy, fromTail }: TurnProps, stuck: boolean): string {
  if (stuck && fromTail === 0) return 'in_progress';
  if (turn.reply?.state === 'cancelled') return 'cancelled';
  return busy && turn.reply?.state !== 'thinking' ? 'in_progress' : 'complete';
}

function Bubble({ turn }: TurnProps) {
  const { renderUserMarkdown, renderFencedUserText } = useSite().switches;
  const { text: whole, long, clamped, toggle } = useBubble(turn);
  const text = useMountedText(whole, clamped);
  return (
    <div className="x-bubble" data-user-message-bubble="true">
      <div>
        <div
          data-search-result-target=""
          className={clamped ? 'overflow-hidden' : undefined}
          style={clamped ? { maxHeight: 240 } : undefined}
        >
          {renderUserMarkdown || (renderFencedUserText && /^```/m.test(whole)) ? (
            <div className="x-prose" dir="auto" data-markdown-text-tone="user-message">
              <UserMarkdown text={text} />
            </div>
          ) : (
            <div className="whitespace-pre-wrap" dir="auto">
              {text}
            </div>
          )}
        </div>
        {clamped && <span aria-hidden="true">…</span>}
      </div>
      {long && <button type="button" data-thread-find-skip="true" data-markdown-copy="exclude" {...toggle} />}
    </div>
  );
}

function Answer({ text }: { text: string }) {
  const { dilReplies } = useSite().switches;
  return (
    <div className="x-prose" dir="auto" data-markdown-text-style="assistant-message">
      {dilReplies ? (
        <div data-dil-response="">
          <Markdown text={text} dialect="dil" />
        </div>
      ) : (
        <Markdown text={text} dialect="shell" />
      )}
    </div>
  );
}

export const ShellTurn = memo((props: TurnProps) => {
  const { labels, switches } = useSite();
  const { turn, slot, busy, editing } = props;
  const searchKey = `fallback-turn-${slot}`;
  const state = stateOf(props, switches.stuckTurnState);
  const marksState = switches.turnState || switches.stuckTurnState;
  return (
    <div data-turn-key={turn.id} data-talvt-turn-state={marksState ? state : undefined}>
      <div data-content-search-turn-key={searchKey}>
        {turn.question && (
          <div>
            <h4 className="sr-only">{labels.youSaid}</h4>
            <div
              data-chatgpt-search-unit-key={`${searchKey}:0:user`}
              data-chatgpt-search-message-ids={turn.id}
            >
              <div className="x-question" data-content-search-unit-key={`${searchKey}:0:user`}>
                <SentFiles turn={turn} />
                {editing ? <ShellEditBox {...props} /> : turn.question.text && <Bubble {...props} />}
                <div className="x-actions turn-action-controls">
                  <QuestionActions {...props} />
                </div>
              </div>
            </div>
          </div>
        )}
        <span hidden data-chatgpt-agent-turn-start="" />
        {turn.reply && switches.reasoning && (
          <div
            className="x-status"
            data-markdown-text-style="assistant-message"
            data-markdown-text-tone="tertiary"
          >
            <p dir="auto">{REASONING}</p>
          </div>
        )}
        {turn.reply?.state === 'thinking' && <div className="x-status">{labels.thinking}</div>}
        {turn.reply?.image && (
          <div className="x-reply">
            <div data-response-body="" data-chatgpt-search-message-ids={`${turn.id}-${turn.branch}`}>
              <div data-testid="generated-image-gallery">
                <GeneratedImage />
              </div>
            </div>
            <div className="x-actions turn-action-controls">
              <ReplyActions {...props} />
            </div>
          </div>
        )}
        {turn.reply?.text && (
          <div className="x-reply">
            <div data-content-search-unit-key={`${searchKey}:2:assistant`}>
              <h4 className="sr-only">{labels.itSaid}</h4>
              <Answer text={turn.reply.text} />
            </div>
            {!busy && (
              <div className="x-actions turn-action-controls">
                <ReplyActions {...props} />
              </div>
            )}
          </div>
        )}
      </div>
    </div>
  );
});
