import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { protocolProblem, protocolWarnings, sizeOf } from '@/lib/pages/options/own-text';
import { BUILT_IN_PROTOCOL } from '@/lib/protocol/built-in-text';
import { t } from '@/lib/shared/i18n';
import { EditForm } from './edit-form';
import { Field } from './field';

export function ProtocolWarnings({ text }: { text: string }): JSX.Element {
  return (
    <>
      {protocolWarnings(text).map((warning) => (
        <p key={warning} class="callout" role="status">
          {warning}
        </p>
      ))}
    </>
  );
}

interface ProtocolEditorProps {
  initial: string;
  onSave(text: string): Promise<void>;
  onClose(): void;
}

export function ProtocolEditor({ initial, onSave, onClose }: ProtocolEditorProps): JSX.Element {
  const [text, setText] = useState(initial);
  const [isChecked, setChecked] = useState(false);
  async function save(): Promise<void> {
    setChecked(true);
    if (!protocolProblem(text)) await onSave(text);
  }
  return (
    <EditForm
      label={t('optionsOwnProtocolText')}
      isChanged={text !== initial}
      onSave={save}
      onClose={onClose}
    >
      <Field
        label={t('optionsOwnProtocolText')}
        rows={14}
        value={text}
        onInput={setText}
        hint={sizeOf(text)}
        problem={isChecked ? protocolProblem(text) : undefined}
      />
      {!text && (
        <div class="row">
          <button type="button" onClick={() => setText(BUILT_IN_PROTOCOL)}>
            {t('optionsStartFromBuiltIn')}
          </button>
        </div>
      )}
      <ProtocolWarnings text={text} />
    </EditForm>
  );
}
