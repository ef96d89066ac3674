import type { ChatAction } from '@/lib/protocol/chat-state';
import { type Drift, findDrift, reminderFor, settle } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { kindLabel } from '@/lib/shared/kind-label';
import { saveSettings } from '@/lib/shared/storage/settings';
import { actInChat } from '@/lib/tab/chat/chat-actions';
import { button, element } from '@/lib/tab/dock/element';
import type { NoticeAction } from '@/lib/tab/notices';
import type { CheckLog } from './check-log';
import type { ReplyCheckNeeds } from './needs';

const ANTIDRIFT = 'Antidrift';

/** A sign beside the chip after repeated findings. What the user picks from it goes with their next message. */
export function mountDriftSign(tab: ReplyCheckNeeds, log: CheckLog): void {
  const { dock, status } = tab;
  let drift: Drift | undefined;
  let closeOffers: (() => void) | undefined;

  function offer(label: string, action: ChatAction): NoticeAction {
    const run = (): void => {
      void actInChat(tab, action);
      log.update(settle);
    };
    return { label, run };
  }

  function showOffers(): void {
    if (!drift) return;
    const kinds = drift.kinds.map(kindLabel).join(', ').toLocaleLowerCase();
    const { mode, pending, cycles } = status.get().chat ?? {};
    const antidrift = offer(t('checkOfferAntidrift'), { type: 'pick-mode', mode: ANTIDRIFT });
    const remind = offer(t('checkOfferReminder'), { type: 'remind', text: reminderFor(drift.kinds) });
    function always(): void {
      remind.run();
      saveSettings({ reminders: 'on-drift' }).catch(() =>
        tab.notices.show({ tone: 'error', text: t('noticeStorageFailed') }),
      );
    }
    const isAsking = tab.preferences.get().settings.reminders === 'ask';
    closeOffers = tab.notices.show({
      tone: 'question',
      text: t('checkDriftNotice', drift.replies, drift.amongLast, kinds),
      actions: [
        { ...remind, takesFocus: true },
        ...(isAsking ? [{ label: t('checkOfferAlways'), run: always }] : []),
        ...((pending?.mode ?? mode) === ANTIDRIFT ? [] : [antidrift]),
        offer(t(cycles?.length ? 'actionBootAgain' : 'actionBoot'), { type: 'boot' }),
      ],
    });
  }

  const sign = button(
    { 'data-part': 'drift', 'data-tone': 'warn', title: t('checkDriftTitle'), hidden: '' },
    showOffers,
    element('span', { class: 'dot' }),
    t('checkDrift'),
  );
  dock.bar.append(sign);

  function draw(): void {
    const { power, settings } = tab.preferences.get();
    const isWanted = power === 'on' && settings.checkReplies && status.get().chat?.phase !== 'skipped';
    drift = isWanted ? findDrift(log.get().turns) : undefined;
    if (sign.hidden === !drift) return;
    sign.hidden = !drift;
    closeOffers?.();
    dock.place();
  }
  log.subscribe(draw);
  status.subscribe(draw);
  tab.preferences.subscribe(draw);
}
