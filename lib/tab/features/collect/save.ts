import { type Confirmation, collect } from '@/lib/shared/collected/collect';
import { diskFailureText } from '@/lib/shared/disk-copy/failure-text';
import { t } from '@/lib/shared/i18n';
import { loadDiskStatus } from '@/lib/shared/storage/disk-status';
import type { CollectNeeds } from './needs';
import type { ItemOrigin } from './origin';

const SLOW_MS = 700;

/** Stores texts, and says so if that takes a while, as it does during an import. */
export async function save(
  { notices }: CollectNeeds,
  id: string,
  texts: string[],
  origin: ItemOrigin,
): Promise<Confirmation & { diskFailure?: string }> {
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismiss = notices.show({ tone: 'progress', text: t('collectedSaving') });
  }, SLOW_MS);
  try {
    const diskFailure = loadDiskStatus().then(diskFailureText, () => undefined);
    return { ...(await collect({ id, texts, ...origin })), diskFailure: await diskFailure };
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
