import { readHeaderMode } from '@/lib/protocol/commands/header-mode';
import { t } from '@/lib/shared/i18n';
import { actInChat } from '@/lib/tab/chat/chat-actions';
import type { CommandsNeeds } from './needs';

/** A New Chat header is data and sets no mode. When one has been sent that names another mode, that mode is offered. */
export function offerHeaderMode(tab: CommandsNeeds): void {
  tab.sends.onSent((words) => {
    const { power, chat } = tab.status.get();
    const mode = readHeaderMode(words, tab.preferences.get().setup.vocabulary);
    if (!mode || !chat || power !== 'on' || chat.phase === 'skipped') return;
    if (mode === (chat.pending.mode ?? chat.mode)) return;
    const pick = { label: t('headerSwitch', mode), run: () => actInChat(tab, { type: 'pick-mode', mode }) };
    tab.notices.show({ tone: 'info', text: t('headerOtherMode', mode, chat.mode), actions: [pick] });
  });
}
