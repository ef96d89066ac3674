import { bootPhase, isRunning } from '@/lib/protocol/plan';
import { findDrift, reminderFor, settle, slipsOfLatest } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { actInChat } from '@/lib/tab/chat/chat-actions';
import { button } from '@/lib/tab/dock/element';
import type { CheckLog } from './check-log';
import type { ReplyCheckNeeds } from './needs';

/** Adds a reminder of the broken rules to the next message, if the settings say to do so without asking. */
export function remindUnasked(tab: ReplyCheckNeeds, log: CheckLog): void {
  function remind(): void {
    const { power, settings, setup } = tab.preferences.get();
    const record = tab.chat.get()?.record;
    if (power !== 'on' || !settings.checkReplies || settings.reminders === 'ask' || !record) return;
    const phase = bootPhase(record, setup);
    if (!(isRunning(phase) || phase === 'booting') || record.pending.reminder === '') return;
    const { turns } = log.get();
    const kinds = findDrift(turns)?.kinds ?? (settings.reminders === 'always' ? slipsOfLatest(turns) : []);
    if (kinds.length === 0) return;
    void actInChat(tab, { type: 'remind', text: reminderFor(kinds) });
    log.update(settle);
  }
  log.subscribe(remind);
  tab.preferences.subscribe(remind);
}

/** A button beside the chip, for as long as a reminder is pending. */
export function offerToCancel(tab: ReplyCheckNeeds): void {
  let cancel: HTMLElement | undefined;
  function onClick(): void {
    void actInChat(tab, { type: 'remind', text: '' });
    tab.view.get().composer?.editor.focus();
  }
  tab.status.subscribe(({ power, chat }) => {
    const reminder = power === 'on' && chat?.pending.reminder;
    if (!reminder && !cancel) return;
    cancel ??= tab.dock.bar.appendChild(
      button({ 'data-part': 'cancel-reminder' }, onClick, t('checkCancelReminder')),
    );
    cancel.title = reminder || '';
    cancel.hidden = !reminder;
    tab.dock.place();
  });
}
