import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from 'react';
import { lagOf } from '../app/composer.ts';
import { usePage, useSite } from '../app/context.ts';
import { trackChangeOrigin } from '../editors/change-origin.ts';
import { isIgnoredKey, plainDraft } from '../editors/editor.ts';
import type { TurnProps } from './use-transcript.ts';

/** Sends other text in place of a turn's question, which starts a branch. Its state trails its box, as the composer's does. */
export function useEdit({ turn, position }: TurnProps) {
  const { switches } = useSite();
  const { conversation } = usePage();
  const original = turn.question?.text ?? '';
  const state = useRef({ latest: original, trailing: original, changes: 0, applied: 0 }).current;

  function send({ isTrusted }: Event) {
    const text = isTrusted && !switches.lagTrustedSends ? state.latest : state.trailing;
    if (!turn.question || !text.trim() || conversation.store.get().busy || switches.sendDoesNothing) return;
    void conversation.send({ ...turn.question, text: text.trimEnd() }, position);
  }

  return {
    original,
    cancel: () => conversation.store.set({ editing: null }),
    changed(text: string) {
      const change = ++state.changes;
      state.latest = text;
      setTimeout(
        () => change > state.applied && Object.assign(state, { trailing: text, applied: change }),
        lagOf(plainDraft(text), switches),
      );
    },
    /** Returns whether the key was the site's. */
    keyDown(event: KeyboardEvent) {
      const isSendKey = event.ctrlKey || event.metaKey || (switches.editEnterSends && !event.shiftKey);
      if (event.key !== 'Enter' || !isSendKey || isIgnoredKey(event, switches)) return false;
      send(event);
      return true;
    },
    click: (event: Event) => (event.isTrusted || !switches.ignoreUntrustedClicks) && send(event),
  };
}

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

/** Nothing but its translated label tells its Send from its Cancel. */
export function TextareaEditBox({ of, ...box }: ComponentProps<'div'> & { of: TurnProps }) {
  const { labels, switches } = useSite();
  const edit = useEdit(of);
  const [text, setText] = useState(edit.original);
  const [origin] = useState(() => trackChangeOrigin(switches));
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => void (field.current && origin.watch(field.current)), [origin]);
  return (
    <div className="x-edit-box" {...box}>
      <textarea
        ref={field}
        // biome-ignore lint/a11y/noAutofocus: the box opens at the user's request
        autoFocus
        className="x-field"
        aria-label={labels.edit}
        value={text}
        onChange={({ target }) => {
          if (!origin.allowed()) return;
          setText(target.value);
          if (origin.noticed()) edit.changed(target.value);
          origin.settle();
        }}
        onFocus={({ target }) => target.setSelectionRange(text.length, text.length)}
        onKeyDown={(event) => edit.keyDown(event.nativeEvent) && event.preventDefault()}
      />
      <EditButtons cancel={edit.cancel}>
        <button type="button" onClick={({ nativeEvent }) => edit.click(nativeEvent)}>
          {labels.send}
        </button>
      </EditButtons>
    </div>
  );
}
