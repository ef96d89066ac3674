import { usePage } from '../app/context.ts';
import { useStore } from '../app/store.ts';
import { Markdown } from '../markdown/markdown.tsx';
import { ClaudeUserText } from '../parts/claude-user-text.tsx';

const userText = (text: string) => (
  <div className="x-prose" data-testid="user-message">
    <ClaudeUserText text={text} />
  </div>
);

/**
 * Markup that looks like a message and is none: a replaced reply, a copy of the bubble just sent, and queued messages.
 * The three marks are known, but when the real site shows the first two is a guess.
 */
export function PassingRows() {
  const { conversation, composer } = usePage();
  const { turns, busy, replacedReply } = useStore(conversation.store);
  const { queued } = useStore(composer.store);
  const last = turns.at(-1);
  return (
    <>
      {busy && replacedReply && (
        <div className="x-faded" data-stale="" data-testid="transcript-row" data-perf-row="assistant" inert>
          <div data-testid="assistant-message" data-is-streaming="false">
            <div className="standard-markdown">
              <Markdown text={replacedReply} dialect="claude" />
            </div>
          </div>
        </div>
      )}
      {last?.reply?.state === 'thinking' && last.question?.text && (
        <div className="x-faded" data-sent-bubble-preview="" inert>
          {userText(last.question.text)}
        </div>
      )}
      {queued.map(({ text }, index) => (
        <div key={index} className="x-queued x-status" data-testid="pending-queue-row">
          {userText(text)}
        </div>
      ))}
    </>
  );
}
