import { useSite } from '../app/context.ts';
import { IconButton } from '../parts/icon-button.tsx';
import { SHELL_EDITOR } from './shell-edit-box.tsx';

/** Shell's floating chat, which is mounted while closed. Its composer is marked like the real one, and sends nothing. */
export function QuickChat() {
  const { placeholder } = useSite().labels;
  return (
    <section data-pip-obstacle="quick-chat" style={{ display: 'none' }}>
      <form
        data-chatgpt-composer=""
        data-composer-placement="thread"
        onSubmit={(event) => event.preventDefault()}
      >
        <div
          className="ProseMirror"
          contentEditable
          suppressContentEditableWarning
          {...{ ...SHELL_EDITOR, 'aria-label': placeholder }}
        >
          <p>
            <br />
          </p>
        </div>
        <IconButton icon="voice" className="size-token-button-composer" data-state="closed" />
      </form>
    </section>
  );
}
