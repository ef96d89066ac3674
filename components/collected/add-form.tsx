import type { JSX } from 'preact';
import { sendToChat } from '@/lib/pages/collected/send-to-chat';
import { collect } from '@/lib/shared/collected/collect';
import { type Fields, writeBlock } from '@/lib/shared/collected/fields';
import { itemsOfText } from '@/lib/shared/collected/message-items';
import { t } from '@/lib/shared/i18n';
import { collectFromPage } from '@/lib/shared/messages/collect-from-page';
import type { Run, RunMessage } from '../controls/use-run';
import { useFocus } from './use-focus';
import { useUnsaved } from './use-unsaved';

const BLANK: Fields = { domain: '', project: '', title: '', body: '' };
const FIELDS = [
  ['domain', 'collectedDomain'],
  ['project', 'collectedProject'],
  ['title', 'collectedTitle'],
] as const;

async function collectLatestReply(): Promise<RunMessage> {
  const { text, isStored } = await sendToChat(collectFromPage, {
    id: crypto.randomUUID(),
    source: 'latest-reply',
  });
  return { text, isError: !isStored };
}

export function AddForm({
  run,
  choices,
}: {
  run: Run;
  choices: Partial<Record<keyof Fields, string[]>>;
}): JSX.Element {
  // The id changes with the text, so that pressing Collect twice stores once.
  const [unsaved, setUnsaved] = useUnsaved<Fields & { id: string }>('form');
  const fields = unsaved ?? BLANK;
  const body = useFocus<HTMLTextAreaElement>();
  const bind = (name: keyof Fields) => ({
    name,
    value: fields[name],
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void =>
      setUnsaved({ ...fields, [name]: currentTarget.value, id: crypto.randomUUID() }),
  });

  async function save(): Promise<RunMessage> {
    const texts = FIELDS.some(([name]) => fields[name].trim())
      ? [writeBlock(fields)]
      : itemsOfText(fields.body);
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
      <label>
        {t('collectedItem')}
        <textarea ref={body} rows={4} {...bind('body')} />
      </label>
      <div class="collected-fields">
        {FIELDS.map(([name, label]) => (
          <label key={name}>
            {t(label)}
            <input type="text" list={`collected-${name}-choices`} {...bind(name)} />
            <datalist id={`collected-${name}-choices`}>
              {choices[name]?.map((choice) => (
                <option key={choice} value={choice} />
              ))}
            </datalist>
          </label>
        ))}
      </div>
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
