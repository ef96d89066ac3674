import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { hasLabels, isSameFields, withFields } from '@/lib/shared/collected/edit-fields';
import { type Fields, readFields } from '@/lib/shared/collected/fields';
import { assertSizes, type StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import type { Run, RunMessage } from '../controls/use-run';
import { FieldInputs } from './field-inputs';
import { change } from './item-actions';
import { useFocus } from './use-focus';

export interface UnsavedEdit {
  /** The item's text when the edit began. */
  from: string;
  fields: Fields;
}

interface Props extends UnsavedEdit {
  item: StoredItem;
  onInput(fields: Fields): void;
  onDone(): void;
  run: Run;
}

export function ItemEditor({ item, from, fields, onInput, onDone, run }: Props): JSX.Element {
  const body = useFocus<HTMLTextAreaElement>();
  useLayoutEffect(() => {
    const end = body.current?.value.length ?? 0;
    body.current?.setSelectionRange(end, end);
  }, [body]);
  const isChangedElsewhere = item.text !== from && !isSameFields(readFields(item.text), fields);

  async function save(): Promise<RunMessage | undefined> {
    if (!fields.body.trim() && !hasLabels(fields)) throw new Error(t('collectedEditBlank'));
    const text = withFields(item.text, fields);
    assertSizes([text]);
    const message =
      text === item.text
        ? undefined
        : await change({ type: 'edit', seq: item.seq, text }, t('collectedSaved'));
    onDone();
    return message;
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    run(save);
  }

  return (
    <form class="collected-detail stacked collected-form" autocomplete="off" onSubmit={onSubmit}>
      <FieldInputs fields={fields} rows={8} bodyRef={body} onInput={onInput} />
      {isChangedElsewhere && <p class="warning">{t('collectedEditedElsewhere')}</p>}
      <div class="row collected-actions">
        <button type="submit" class="primary">
          {t('collectedSave')}
        </button>
        <button type="button" onClick={onDone}>
          {t('actionCancel')}
        </button>
      </div>
    </form>
  );
}
