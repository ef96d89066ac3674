import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useSite } from '../app/context.ts';
import { plainDraft } from '../editors/editor.ts';
import { mountShellEditor } from '../editors/prosemirror.ts';
import { EditButtons, isModEnter, useEdit } from '../parts/turn-parts.tsx';
import type { TurnProps } from '../parts/use-transcript.ts';
import { scrambled } from '../scramble/jsx-runtime.ts';

export const SHELL_EDITOR = {
  'data-composer-markdown': '',
  'data-virtualkeyboard': 'true',
  'aria-multiline': 'true',
  role: 'textbox',
  dir: 'auto',
} as const;

/** A second form whose editor and submit button look just like the composer's. */
export function ShellEditBox(props: TurnProps) {
  const { labels, switches } = useSite();
  const { send, cancel } = useEdit(props);
  const parent = useRef<HTMLDivElement>(null);
  const text = useRef(props.turn.question?.text ?? '');
  const sendFromEditor = useEffectEvent(() => send(text.current));

  useLayoutEffect(() => {
    if (!parent.current) return;
    const editor = mountShellEditor(parent.current, {
      switches,
      placeholder: '',
      attributes: scrambled({ ...SHELL_EDITOR, 'aria-label': labels.edit }),
      hooks: {
        changed(draft) {
          text.current = draft.text;
        },
        keyDown(event) {
          if (isModEnter(event)) sendFromEditor();
          return isModEnter(event);
        },
      },
    });
    editor.write(plainDraft(text.current));
    editor.focus();
    return editor.destroy;
  }, [labels, switches]);

  return (
    <form
      className="x-edit-box"
      onSubmit={(event) => {
        event.preventDefault();
        send(text.current);
      }}
    >
      <div className="x-field" ref={parent} />
      <EditButtons cancel={cancel}>
        <button type="submit">{labels.send}</button>
      </EditButtons>
    </form>
  );
}
