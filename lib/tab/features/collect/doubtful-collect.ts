import { opensWithCollect } from '@/lib/shared/collected/is-collect';
import { START } from '@/lib/shared/collected/markers';
import { t } from '@/lib/shared/i18n';
import type { NoticeAction } from '@/lib/tab/notices';
import { BUTTON } from '@/lib/tab/send/gesture';
import type { SendAttempt } from '@/lib/tab/send/route-gestures';
import type { CollectNeeds } from './needs';

const HOLDS_COLLECT = new RegExp(`function\\s*:\\s*collect\\b|${START}`, 'i');

/**
 * Asks before a draft goes that may be meant as a Collect: it opens nearly as one, or another extension has put
 * its own words in front of one. Returns whether the user was asked.
 */
export function askIfDoubtful(
  tab: CollectNeeds,
  { words, isScripted }: SendAttempt,
  collect: NoticeAction,
): boolean {
  const send = { label: t('actionSend'), run: () => tab.sends.start({ gesture: BUTTON }) };
  if (opensWithCollect(words))
    tab.notices.show({
      tone: 'question',
      text: t('noticeNearCollect', tab.site.name),
      actions: [collect, send],
    });
  else if (isScripted && HOLDS_COLLECT.test(words))
    tab.notices.show({ tone: 'question', text: t('noticeScriptedCollect', tab.site.name), actions: [send] });
  else return false;
  return true;
}
