import { START } from '@/lib/shared/collected/markers';
import { t } from '@/lib/shared/i18n';
import type { SendAttempt } from '@/lib/tab/send/send-path';
import type { CollectNeeds } from './needs';

/** Another extension may have added its words to what was a Collect. Returns whether the user was asked. */
export function askBeforeScriptSends(tab: CollectNeeds, { gesture, words }: SendAttempt): boolean {
  if (!RegExp(`function\\s*:\\s*collect\\b|${START}`, 'i').test(words)) return false;
  const send = { label: t('actionSend'), run: () => tab.sendPath.rideAlong.send(gesture) };
  tab.notices.show({ tone: 'question', text: t('noticeScriptedCollect', tab.site.name), actions: [send] });
  return true;
}
