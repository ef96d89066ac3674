import { hasProtocol } from '@/lib/protocol/chat-state';
import { t } from '@/lib/shared/i18n';
import { listen } from '@/lib/tab/lifetime';
import type { FoldNeeds } from './needs';

/** The user no longer sees the protocol, and may have forgotten it. Says once for each chat that a share includes it. */
export function tellOfSharing(tab: FoldNeeds, showsProtocol: () => boolean): void {
  const { site, chat, notices } = tab;
  const warned = new Set<unknown>();
  listen(tab, 'click', ({ target }) => {
    const current = chat.get();
    if (!current || !(target instanceof Element) || !target.closest(site.share)) return;
    const id = current.key ?? current.visit;
    if (warned.has(id) || !(hasProtocol(current.record.sent) || showsProtocol())) return;
    warned.add(id);
    // With a list of actions, even an empty one, the notice outlasts the site's dialog.
    notices.show({ tone: 'info', text: t('shareHoldsProtocol'), actions: [] });
  });
}
