import { t } from '@/lib/shared/i18n';
import type { ChatStatus } from '@/lib/shared/messages/chat';
import type { Notice } from '@/lib/tab/notices';

/** The answer to `Function: Show`: the chat's mode and overlay, and any change that waits for the next message. */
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
  // The empty list of actions keeps the notice up. Without it, an info notice times out.
  return { tone: 'info', text: t('showTitle'), detail: lines.filter(Boolean).join('\n'), actions: [] };
}
