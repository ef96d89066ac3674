import { t } from '@/lib/shared/i18n';
import type { ChatStatus } from '@/lib/shared/messages/chat';
import type { Notice } from '@/lib/tab/notices';

/** The answer to `Function: Show`: what the chat has been told, and apart from that what is still to go. */
export function stateNotice({ mode, overlay, mayBeGated, pending }: ChatStatus): Notice {
  const waiting = [
    pending.mode && `Mode: ${pending.mode}`,
    pending.overlay !== undefined && `Overlay: Report${pending.overlay ? '' : ' Exit'}`,
  ].filter(Boolean);
  const lines = [
    t('showMode', mode),
    t('showOverlay', overlay ? 'Report' : t('showNoOverlay')),
    mayBeGated && t('showMayBeGated'),
    waiting.length > 0 && `\n${t('showPending')}`,
    ...waiting,
  ];
  // An info notice without a list of actions goes by itself, and this one is for reading.
  return { tone: 'info', text: t('showTitle'), detail: lines.filter(Boolean).join('\n'), actions: [] };
}
