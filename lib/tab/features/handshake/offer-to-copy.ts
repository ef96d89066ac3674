import { t } from '@/lib/shared/i18n';
import type { HandshakeNeeds } from './needs';

/** The last resort for a held message that cannot be put back in the composer. */
export function offerToCopy({ notices }: HandshakeNeeds, words: string): void {
  const copy = { label: t('actionCopyMessage'), copies: words };
  notices.show({ tone: 'error', text: t('handshakeStuck'), detail: words, actions: [copy] });
}
