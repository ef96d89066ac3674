import { type ComponentProps, type MouseEvent, type ReactNode, useEffect, useState } from 'react';
import { usePage, useSite } from '../app/context.ts';
import { PROVISIONAL_TAGS, type Turn } from '../wire.ts';
import { IconButton } from './icon-button.tsx';
import type { TurnProps } from './use-transcript.ts';

/** A bubble's text, which may come after the bubble, and the state of the site's own fold. */
export function useBubble(turn: Turn) {
  const { switches, labels } = useSite();
  const [arrivedFor, setArrivedFor] = useState('');
  const [expanded, setExpanded] = useState(false);
  useEffect(() => {
    if (switches.textLagMs === 0) return;
    const timer = setTimeout(() => setArrivedFor(turn.id), switches.textLagMs);
    return () => clearTimeout(timer);
  }, [turn.id, switches]);

  const text = switches.textLagMs === 0 || arrivedFor === turn.id ? (turn.question?.text ?? '') : '';
  const long = text.length > 700 || text.split('\n').length > 10;
  return {
    text,
    long,
    clamped: long && !expanded,
    toggle: {
      className: 'x-more',
      'aria-expanded': expanded,
      onClick({ isTrusted }: MouseEvent) {
        if (isTrusted || !switches.showMoreIgnoresScripts) setExpanded(!expanded);
      },
      children: expanded ? labels.less : labels.more,
    },
  };
}

/** Sends other text in place of a turn's question, which starts a branch. */
export function useEdit({ turn, position }: TurnProps) {
  const { conversation } = usePage();
  return {
    cancel: () => conversation.store.set({ editing: null }),
    send(text: string) {
      if (!turn.question || !text.trim() || conversation.store.get().busy) return;
      void conversation.send({ ...turn.question, text: text.trimEnd() }, position);
    },
  };
}

export const isModEnter = (event: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>) =>
  event.key === 'Enter' && (event.ctrlKey || event.metaKey);

export function EditButtons({ cancel, children }: { cancel(): void; children: ReactNode }) {
  return (
    <div className="x-edit-buttons">
      <button type="button" onClick={cancel}>
        {useSite().labels.cancel}
      </button>
      {children}
    </div>
  );
}

export function TextareaEditBox({ of, ...box }: ComponentProps<'div'> & { of: TurnProps }) {
  const { labels } = useSite();
  const { send, cancel } = useEdit(of);
  const [text, setText] = useState(of.turn.question?.text ?? '');
  return (
    <div className="x-edit-box" {...box}>
      <textarea
        // biome-ignore lint/a11y/noAutofocus: the box opens at the user's request
        autoFocus
        className="x-field"
        aria-label={labels.edit}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onFocus={({ target }) => target.setSelectionRange(text.length, text.length)}
        onKeyDown={(event) => isModEnter(event) && send(text)}
      />
      <EditButtons cancel={cancel}>
        <button type="button" onClick={() => send(text)}>
          {labels.send}
        </button>
      </EditButtons>
    </div>
  );
}

export function SentFiles({ turn }: { turn: Turn }) {
  const names = [...(turn.question?.pills ?? []), ...(turn.question?.attachments ?? [])];
  if (names.length === 0) return null;
  return (
    <div className="x-files">
      {names.map((name, index) => (
        <span key={index} className="x-file">
          {name}
        </span>
      ))}
    </div>
  );
}

const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><path d="M0 0h4v3H0z" fill="#9cd"/><circle cx="3" cy="1" r=".5" fill="#fd5"/></svg>',
)}`;

export function GeneratedImage() {
  return (
    <button type="button" className="x-image">
      <img alt={useSite().labels.image} src={PICTURE} width={240} height={180} />
    </button>
  );
}

export function CopyButton({ text }: { text: string }) {
  return <IconButton icon="copy" onClick={() => navigator.clipboard.writeText(text)} />;
}

export function QuestionActions({ turn, position }: TurnProps) {
  const { conversation } = usePage();
  const { branch, branches } = turn;
  const choose = (step: number) => () => conversation.chooseBranch(position, branch + step);
  return (
    <>
      <CopyButton text={turn.question?.text ?? ''} />
      <IconButton
        icon="edit"
        className="x-edit"
        onClick={() => conversation.store.set({ editing: turn.id })}
      />
      {branches > 1 && (
        <>
          <IconButton icon="previous" className="x-previous" disabled={branch === 0} onClick={choose(-1)} />
          {`${branch + 1}/${branches}`}
          <IconButton icon="next" className="x-next" disabled={branch === branches - 1} onClick={choose(1)} />
        </>
      )}
    </>
  );
}

export function ReplyActions({ turn: { question, reply }, position }: TurnProps) {
  const { router } = useSite();
  const { conversation, route } = usePage();
  const branchOff = async () => router.navigate(await conversation.branchOff(position));
  function regenerate() {
    if (question && !conversation.store.get().busy) void conversation.send(question, position, true);
  }
  return (
    <>
      <CopyButton text={reply?.text ?? ''} />
      <IconButton icon="retry" className="x-retry" onClick={regenerate} />
      {PROVISIONAL_TAGS[route.layout] && !route.temporary && (
        <IconButton icon="branch" className="x-branch" onClick={branchOff} />
      )}
    </>
  );
}
