import { type Confirmation, collect } from '@/lib/shared/collected/collect';
import { t } from '@/lib/shared/i18n';
import type { CollectNeeds } from './needs';

const SLOW_MS = 700;

/** Stores texts with the link of this tab's chat, and says so if that takes a while, as it does during an import. */
export async function save(
  { chat, notices }: CollectNeeds,
  id: string,
  texts: string[],
): Promise<Confirmation> {
  const url = chat.sync()?.isPrivate === false ? location.href : undefined;
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismiss = notices.show({ tone: 'progress', text: t('collectedSaving') });
  }, SLOW_MS);
  try {
    return await collect({ id, texts, url });
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
