import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';

interface EditFormProps {
  label: string;
  isChanged: boolean;
  onSave(): Promise<void>;
  onClose(): void;
  children: ComponentChildren;
}

/** Fields with Save and Cancel. Cancelling or leaving the page with unsaved text needs a confirmation. */
export function EditForm({ label, isChanged, onSave, onClose, children }: EditFormProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const isSaving = useRef(false);
  const [attempts, setAttempts] = useState(0);
  const [isAsking, setAsking] = useState(false);

  useLayoutEffect(() => {
    form.current?.querySelector<HTMLElement>(attempts ? '[aria-invalid=true]' : 'input, textarea')?.focus();
  }, [attempts]);

  useEffect(() => {
    if (!isChanged) return undefined;
    const ask = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [isChanged]);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (isSaving.current) return;
    isSaving.current = true;
    await onSave();
    isSaving.current = false;
    setAttempts(attempts + 1);
  }

  return (
    <form
      ref={form}
      class="edit-form stacked"
      aria-label={label}
      onSubmit={submit}
      onInput={() => setAsking(false)}
    >
      {children}
      <div class="row">
        <button type="submit" class="primary">
          {t('optionsSave')}
        </button>
        <button type="button" onClick={() => (isChanged ? setAsking(!isAsking) : onClose())}>
          {t(isAsking ? 'optionsKeepEditing' : 'actionCancel')}
        </button>
        <span role="status">
          {isAsking && (
            <button type="button" class="danger" onClick={onClose}>
              {t('optionsDiscard')}
            </button>
          )}
        </span>
      </div>
    </form>
  );
}
