import type { JSX } from 'preact';
import { assertSizes, type StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import type { Run, RunMessage } from '../controls/use-run';
import { change } from './item-actions';
import { useFocus } from './use-focus';

interface Props {
  item: StoredItem;
  /** The item's text when the edit began. */
  from: string;
  text: string;
  onInput(text: string): void;
  onDone(): void;
  run: Run;
}

export function ItemEditor({ item, from, text, onInput, onDone, run }: Props): JSX.Element {
  async function save(): Promise<RunMessage> {
    if (!text.trim()) throw new Error(t('collectedEditBlank'));
    assertSizes([text]);
    const message = await change({ type: 'edit', seq: item.seq, text }, t('collectedSaved'));
    onDone();
    return message;
  }

  return (
    <div class="collected-detail stacked">
      <textarea
        ref={useFocus<HTMLTextAreaElement>()}
        aria-label={t('collectedItem')}
        rows={10}
        value={text}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      {item.text !== from && item.text !== text && <p class="warning">{t('collectedEditedElsewhere')}</p>}
      <div class="row collected-actions">
        <button type="button" class="primary" onClick={() => run(save)}>
          {t('collectedSave')}
        </button>
        <button type="button" onClick={onDone}>
          {t('actionCancel')}
        </button>
      </div>
    </div>
  );
}
