import { type Confirmation, collect } from '@/lib/shared/collected/collect';
import type { PagePiece } from '@/lib/shared/collected/page-pieces';
import { diskFailureText } from '@/lib/shared/disk-copy/failure-text';
import { t } from '@/lib/shared/i18n';
import { loadDiskStatus } from '@/lib/shared/storage/disk-status';
import type { CollectNeeds } from './needs';

const SLOW_MS = 700;

/** Stores texts with the link of this tab's chat, and says so if that takes a while, as it does during an import. */
export async function save(
  { chat, notices }: CollectNeeds,
  id: string,
  texts: string[],
  pieces?: PagePiece[],
): Promise<Confirmation & { diskFailure?: string }> {
  const url = chat.sync()?.isPrivate === false ? location.href : undefined;
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => {
    dismiss = notices.show({ tone: 'progress', text: t('collectedSaving') });
  }, SLOW_MS);
  try {
    const diskFailure = loadDiskStatus().then(diskFailureText, () => undefined);
    return { ...(await collect({ id, texts, pieces, url })), diskFailure: await diskFailure };
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
