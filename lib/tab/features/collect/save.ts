import { type Confirmation, collect } from '@/lib/shared/collected/collect';
import { t } from '@/lib/shared/i18n';
import type { CollectNeeds } from './needs';
import type { ItemOrigin } from './origin';

const SLOW_MS = 700;

/** Stores texts, and says so if that takes a while, as it does during an import. */
export async function save(
  { notices }: CollectNeeds,
  id: string,
  texts: string[],
  origin: ItemOrigin,
): Promise<Confirmation> {
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismiss = notices.show({ tone: 'progress', text: t('collectedSaving') });
  }, SLOW_MS);
  try {
    return await collect({ id, texts, ...origin });
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
