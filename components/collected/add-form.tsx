import type { JSX } from 'preact';
import { sendToChat } from '@/lib/pages/collected/send-to-chat';
import { collect } from '@/lib/shared/collected/collect';
import { hasLabels } from '@/lib/shared/collected/edit-fields';
import { type Fields, writeBlock } from '@/lib/shared/collected/fields';
import { itemsOfText } from '@/lib/shared/collected/message-items';
import { t } from '@/lib/shared/i18n';
import { collectFromPage } from '@/lib/shared/messages/collect-from-page';
import type { Run, RunMessage } from '../controls/use-run';
import { FieldInputs } from './field-inputs';
import { useFocus } from './use-focus';
import { useUnsaved } from './use-unsaved';

const BLANK: Fields = { domain: '', project: '', title: '', body: '' };

async function collectLatestReply(): Promise<RunMessage> {
  const { text, isStored } = await sendToChat(collectFromPage, {
    id: crypto.randomUUID(),
    source: 'latest-reply',
  });
  return { text, isError: !isStored };
}

export function AddForm({ run }: { run: Run }): JSX.Element {
  // The id changes with the text, so that pressing Collect twice stores once.
  const [unsaved, setUnsaved] = useUnsaved<Fields & { id: string }>('form');
  const fields = unsaved ?? BLANK;
  const body = useFocus<HTMLTextAreaElement>();

  async function save(): Promise<RunMessage> {
    const texts = hasLabels(fields) ? [writeBlock(fields)] : itemsOfText(fields.body);
    if (!unsaved || !fields.body.trim() || texts.length === 0) throw new Error(t('collectedFormBlank'));
    const { text } = await collect({ id: unsaved.id, texts });
    // Whatever was typed during the write stays.
    if ((body.current?.value ?? fields.body) === fields.body) setUnsaved(undefined);
    body.current?.focus();
    return { text };
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    run(save);
  }

  return (
    <form
      class="box stacked collected-form"
      aria-label={t('collectedNewItem')}
      autocomplete="off"
      onSubmit={onSubmit}
    >
      <FieldInputs
        fields={fields}
        rows={4}
        bodyRef={body}
        onInput={(typed) => setUnsaved({ ...typed, id: crypto.randomUUID() })}
      />
      <div class="row">
        <button type="submit" class="primary">
          {t('collectedAction')}
        </button>
        {/* Ignores the second click of a double click. */}
        <button type="button" onClick={({ detail }) => detail < 2 && run(collectLatestReply)}>
          {t('collectedLatestReply')}
        </button>
      </div>
      <p class="hint">{t('collectedFormHint')}</p>
    </form>
  );
}
