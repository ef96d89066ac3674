import { type MouseEvent, useEffect, useState } from 'react';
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

/** For a code block or a table. */
export function CopyButton({ text, icon = 'copy' }: { text: string; icon?: 'copy' | 'copyTable' }) {
  return <IconButton icon={icon} onClick={() => navigator.clipboard.writeText(text)} />;
}

const CLAUDE_COPY = { 'data-testid': 'action-bar-copy' };
const COPY_MARKS = {
  shell: { path: 'M13.468 11.1216V4H4v9h3M7 7h9v9H7z' },
  classic: { 'data-testid': 'copy-turn-action-button' },
  guest: { 'data-copy-message': '' },
  hub: CLAUDE_COPY,
  legacy: CLAUDE_COPY,
};
const COPY_DELAY_MS = 40;

/** It writes a moment after the click, and so over anything that another listener has copied. */
function CopyMessageButton({ text }: { text: string }) {
  const { switches } = useSite();
  const { layout } = usePage().route;
  const isUnmarked = layout === 'shell' ? switches.otherCopyIcon : layout === 'legacy' && switches.legacy2025;
  const copy = () => setTimeout(() => navigator.clipboard.writeText(text), COPY_DELAY_MS);
  return (
    <IconButton icon="copy" className="x-copy" {...(!isUnmarked && COPY_MARKS[layout])} onClick={copy} />
  );
}

/** Its dialog covers the page, and closes at a click. */
function ShareButton() {
  const { labels } = useSite();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="share" className="x-share" onClick={() => setOpen(true)} />
      {isOpen && (
        <div role="dialog" className="x-dialog">
          <button type="button" onClick={() => setOpen(false)}>
            {labels.shareLink}
          </button>
        </div>
      )}
    </>
  );
}

export function QuestionActions({ turn, position }: TurnProps) {
  const { conversation } = usePage();
  const { branch, branches } = turn;
  const choose = (step: number) => () => conversation.chooseBranch(position, branch + step);
  return (
    <>
      <CopyMessageButton text={turn.question?.text ?? ''} />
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
      <CopyMessageButton text={reply?.text ?? ''} />
      <ShareButton />
      <IconButton icon="retry" className="x-retry" onClick={regenerate} />
      {PROVISIONAL_TAGS[route.layout] && !route.temporary && (
        <IconButton icon="branch" className="x-branch" onClick={branchOff} />
      )}
    </>
  );
}
