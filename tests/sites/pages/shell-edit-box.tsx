import { useLayoutEffect, useRef, useState } from 'react';
import { useSite } from '../app/context.ts';
import { plainDraft } from '../editors/editor.ts';
import { mountShellEditor } from '../editors/prosemirror.ts';
import { EditButtons, useEdit } from '../parts/edit-box.tsx';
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
  const [edit] = useState(useEdit(props));
  const parent = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!parent.current) return;
    const editor = mountShellEditor(parent.current, {
      switches,
      placeholder: '',
      attributes: scrambled({ ...SHELL_EDITOR, 'aria-label': labels.edit }),
      hooks: { changed: ({ text }) => edit.changed(text), keyDown: edit.keyDown },
    });
    editor.write(plainDraft(edit.original));
    editor.focus();
    return editor.destroy;
  }, [labels, switches, edit]);

  return (
    <form className="x-edit-box" onSubmit={(event) => event.preventDefault()}>
      <div className="x-field" ref={parent} />
      <EditButtons cancel={edit.cancel}>
        <button type="submit" onClick={({ nativeEvent }) => edit.click(nativeEvent)}>
          {labels.send}
        </button>
      </EditButtons>
    </form>
  );
}
