import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { registerPlainText } from '@lexical/plain-text';
import {
  $createParagraphNode,
  $getRoot,
  $getSelection,
  COMMAND_PRIORITY_HIGH,
  createEditor,
  KEY_DOWN_COMMAND,
} from 'lexical';
import { type EditorOptions, isIgnoredKey, plainDraft, type RichEditor } from './editor.ts';

const BY_APP = 'by-app';

/** The editor in Guest's bundle. Unlike ProseMirror, it undoes any change to its nodes that it did not make. */
export function mountLexical(
  parent: HTMLElement,
  { hooks, switches, attributes }: EditorOptions,
): RichEditor {
  const root = parent.appendChild(document.createElement('div'));
  for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value);
  root.contentEditable = 'true';
  const editor = createEditor({
    onError(error) {
      throw error;
    },
  });
  editor.setRootElement(root);
  registerPlainText(editor);
  registerHistory(editor, createEmptyHistoryState(), 300);
  editor.registerCommand(
    KEY_DOWN_COMMAND,
    (event) => {
      if (isIgnoredKey(event, switches)) return true;
      if (!hooks.keyDown(event)) return false;
      event.preventDefault();
      return true;
    },
    COMMAND_PRIORITY_HIGH,
  );
  editor.registerUpdateListener(({ editorState, prevEditorState, tags }) => {
    const [text = '', before] = [editorState, prevEditorState].map((state) =>
      state.read(() => $getRoot().getTextContent()),
    );
    if (text !== before && !tags.has(BY_APP)) hooks.changed(plainDraft(text));
  });

  function write(text: string) {
    const paragraph = $createParagraphNode();
    $getRoot().clear().append(paragraph);
    paragraph.select().insertRawText(text);
  }
  return {
    write: ({ text }) => editor.update(() => write(text), { tag: BY_APP, discrete: true }),
    focus: () => editor.focus(),
    insertText: (text) => editor.update(() => ($getSelection() ?? $getRoot().selectEnd()).insertText(text)),
    setReadOnly(readOnly) {
      editor.setEditable(!readOnly);
      root.contentEditable = String(!readOnly);
    },
    destroy() {
      editor.setRootElement(null);
      root.remove();
    },
  };
}
