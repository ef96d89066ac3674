import { t } from '../i18n';
import { send } from '../messages/channel';
import { type AddedItem, addItems, type Collection } from '../messages/collected';
import { retry } from '../wait';
import { assertSizes } from './item';

export interface Confirmation {
  text: string;
  /** One label a line, when there were several items. */
  detail?: string;
  /** Set when there was just one. */
  item?: AddedItem;
}

/** Resolves once the write has committed. The confirmation never holds the item itself. */
export async function collect(collection: Collection): Promise<Confirmation> {
  assertSizes(collection.texts);
  const items = await retry(() => send(addItems, collection));
  const labels = items.map(({ label }) => label || t('collectedName'));
  return labels.length > 1
    ? { text: t('collectedSeveral', labels.length), detail: labels.join('\n') }
    : { text: labels.join(), item: items[0] };
}
